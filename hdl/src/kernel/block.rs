//! [`block!`](crate::prelude::block!), which declares a block's fields once, each with its shape.

use super::tag::{Tag, Tagged};
use rust_hdl_core::ast::{VerilogLink, VerilogLinkDetails, VerilogStatement};
use rust_hdl_core::prelude::{Block, Logic, Probe, Verilog};

/// The inputs that a child takes from its parent's net of the same name.
const INHERITED: [&str; 2] = ["rst", "advance"];

/// Declares a block and its constructor.
///
/// ```
/// use chipwright_hdl::prelude::*;
///
/// block! {
///     /// A delay of `clocks` clocks.
///     pub fn new(width: usize, clocks: usize) {
///         let shape = Shape::unsigned(width);
///     }
///     /// A shift register.
///     pub struct Delay {
///         /// Moves every word on by one.
///         pub advance: Wire<In>,
///         /// The word that enters.
///         pub early: Bus<In>::new(shape),
///         /// The word that leaves.
///         pub late: Bus<Out>::new(shape),
///         line: Vec<Reg> = vec![Reg::new(shape); clocks],
///         last: Int::new(clocks - 1),
///     }
/// }
///
/// impl Logic for Delay {
///     #[hdl_gen]
///     fn update(&mut self) {
///         self.late.next = self.line[self.last.val()].val();
///         if self.advance.val() {
///             self.line[0].next = self.early.val();
///             for i in 1..self.line.len() {
///                 self.line[i].next = self.line[i - 1].val();
///             }
///         }
///     }
/// }
///
/// assert_eq!(chipwright_hdl::emit(&Delay::new(8, 3), "delay")?.bits("late"), 8);
/// # Ok::<(), chipwright_base::Error>(())
/// ```
///
/// The constructor's statements run first, and the fields may use what they define. A field is a
/// type, which takes its default; a type with one of its own constructors; or a type, `=` and any
/// expression. Fields that are alike may share a declaration: `busy, done: Flag`. A constructor
/// called `default` implements [`Default`].
///
/// The first paragraph of a doc comment goes into the Verilog, beside what it describes.
///
/// A child's `rst` and `advance` follow the block's own nets of those names, unless the kernel
/// assigns them something else.
#[doc(hidden)]
#[macro_export]
macro_rules! declare_block {
    (fn default() $setup:tt $(#[$($doc:tt)*])* $vis:vis struct $name:ident $fields:tt) => {
        $crate::declare_block! { fn by_default() $setup $(#[$($doc)*])* $vis struct $name $fields }

        impl Default for $name {
            fn default() -> Self {
                Self::by_default()
            }
        }
    };
    (
        $(#[$new_doc:meta])*
        $new_vis:vis fn $new:ident $arguments:tt $setup:tt
        $(#[$($attribute:tt)*])*
        $vis:vis struct $name:ident {
            $(
                $(#[doc = $doc:literal])*
                $field_vis:vis $($field:ident),+: $kind:ident $(<$of:ty>)?
                    $(::$make:ident($($shape:tt)*))? $(= $value:expr)?,
            )*
        }
    ) => {
        $crate::declare_block! {
            @each [[$(#[$new_doc])* $new_vis fn $new] $arguments $setup [$(#[$($attribute)*])*] $vis $name]
            $(
                [$($field)+]
                [[$($doc)*] $field_vis, $kind $(<$of>)?; $($make($($shape)*))?; $($value)?]
            )*
        }
    };
    (@each $head:tt $([$($field:ident)+] $declared:tt)*) => {
        $crate::declare_block! { @block $head $($($field $declared)+)* }
    };
    (
        @block [[$($new:tt)*] $arguments:tt { $($setup:tt)* } [$(#[$($attribute:tt)*])*] $vis:vis $name:ident]
        $($field:ident [[$($doc:literal)*] $field_vis:vis, $kind:ty; $($make:tt)*])*
    ) => {
        $(#[$($attribute)*])*
        $vis struct $name {
            $($(#[doc = $doc])* $field_vis $field: $kind,)*
        }

        impl $name {
            $($new)* $arguments -> Self {
                $($setup)*
                Self { $($field: $crate::declare_block!(@make $kind; $($make)*),)* }
            }
        }

        impl $crate::kernel::block::Fields for $name {
            fn fields(&self) -> Vec<(&'static str, &dyn $crate::kernel::Member)> {
                vec![$((stringify!($field), &self.$field),)*]
            }

            fn fields_mut(&mut self) -> Vec<(&'static str, &mut dyn $crate::kernel::Member)> {
                vec![$((stringify!($field), &mut self.$field),)*]
            }

            fn docs(&self) -> &'static [(&'static str, &'static str)] {
                &[
                    ("", concat!($($crate::declare_block!(@doc $($attribute)*)),*)),
                    $((stringify!($field), concat!($($doc, "\n"),*)),)*
                ]
            }
        }

        impl $crate::prelude::Block for $name {
            fn connect_all(&mut self) {}

            fn update_all(&mut self) {
                $crate::kernel::block::update_all(self);
            }

            fn has_changed(&self) -> bool {
                $crate::kernel::block::has_changed(self)
            }

            fn accept(&self, name: &str, probe: &mut dyn $crate::prelude::probe::Probe) {
                $crate::kernel::block::accept(self, name, probe);
            }
        }
    };
    (@doc doc = $doc:literal) => { concat!($doc, "\n") };
    (@doc $($attribute:tt)*) => { "" };
    (@make $kind:ty; ; ) => { <$kind>::default() };
    (@make $kind:ty; $make:ident($($shape:tt)*); ) => { <$kind>::$make($($shape)*) };
    (@make $kind:ty; ; $value:expr) => { $value };
}

/// What a field of a [`block!`](crate::prelude::block!) may be: a net, a parameter, a stream, a block, or a
/// vector of them.
///
/// A block made with `#[derive(LogicBlock)]` joins them by `impl Member for Mine {}`, and inherits
/// nothing.
pub trait Member: Block {
    /// The value of a net of one bit, and whether it is an input.
    #[doc(hidden)]
    fn level(&self) -> Option<(bool, bool)> {
        None
    }

    /// Assigns an input of one bit.
    #[doc(hidden)]
    fn drive(&mut self, _level: bool) {}

    /// The paths of the blocks here that have the input `name`, given this member's own.
    #[doc(hidden)]
    fn heirs(&self, _name: &str, _path: &str) -> Vec<String> {
        Vec::new()
    }

    /// Assigns those inputs.
    #[doc(hidden)]
    fn inherit(&mut self, _name: &str, _level: bool) {}
}

impl<P: Member> Member for Vec<P> {
    fn heirs(&self, name: &str, path: &str) -> Vec<String> {
        let within = |(index, member): (usize, &P)| member.heirs(name, &format!("{path}${index}"));
        self.iter().enumerate().flat_map(within).collect()
    }

    fn inherit(&mut self, name: &str, level: bool) {
        self.iter_mut().for_each(|member| member.inherit(name, level));
    }
}

/// A block's fields, in order.
pub trait Fields: Block {
    /// Each with its name.
    fn fields(&self) -> Vec<(&'static str, &dyn Member)>;

    /// The same, to change.
    fn fields_mut(&mut self) -> Vec<(&'static str, &mut dyn Member)>;

    /// Each field's name with its doc comment. The block's own has no name.
    fn docs(&self) -> &'static [(&'static str, &'static str)];
}

impl<B: Fields> Member for B {
    fn heirs(&self, name: &str, path: &str) -> Vec<String> {
        level(self, name).filter(|&(_, input)| input).map(|_| path.to_owned()).into_iter().collect()
    }

    fn inherit(&mut self, name: &str, level: bool) {
        let named = self.fields_mut().into_iter().filter(|(field, _)| *field == name);
        named.for_each(|(_, net)| net.drive(level));
    }
}

fn level(block: &dyn Fields, name: &str) -> Option<(bool, bool)> {
    block.fields().into_iter().find(|(field, _)| *field == name)?.1.level()
}

/// [`Block::update_all`]. The kernel runs after the inheritance, so its own assignments win.
pub fn update_all(block: &mut dyn Fields) {
    for name in INHERITED {
        if let Some((level, _)) = level(block, name) {
            block.fields_mut().into_iter().for_each(|(_, member)| member.inherit(name, level));
        }
    }
    block.update();
    block.fields_mut().into_iter().for_each(|(_, member)| member.update_all());
}

/// [`Block::has_changed`].
pub fn has_changed(block: &dyn Fields) -> bool {
    block.fields().iter().any(|(_, member)| member.has_changed())
}

/// [`Block::accept`].
pub fn accept(block: &dyn Fields, name: &str, probe: &mut dyn Probe) {
    probe.visit_start_scope(name, &Inheriting(block));
    for (name, text) in block.docs().iter().filter(|(_, text)| !text.is_empty()) {
        probe.visit_atom(name, &Tagged::constant(Tag::Doc((*text).to_owned())));
    }
    block.fields().iter().for_each(|(name, member)| member.accept(name, probe));
    probe.visit_end_scope(name, block);
}

/// A block whose kernel begins by assigning what its children inherit.
struct Inheriting<'a>(&'a dyn Fields);

impl Logic for Inheriting<'_> {
    fn update(&mut self) {}

    fn hdl(&self) -> Verilog {
        let mut code = self.0.hdl();
        let Verilog::Combinatorial(body) = &mut code else { return code };
        let mut links = Vec::new();
        for name in INHERITED.into_iter().filter(|name| level(self.0, name).is_some()) {
            let link = |heir: String| {
                let (owner_name, other_name) = (name.to_owned(), format!("{heir}${name}"));
                let my_name = String::new();
                VerilogLink::Forward(VerilogLinkDetails { my_name, owner_name, other_name })
            };
            for (field, member) in self.0.fields() {
                links.extend(member.heirs(name, field).into_iter().map(link));
            }
        }
        let heading = body.iter().take_while(|it| matches!(it, VerilogStatement::Comment(_)));
        body.insert(heading.count(), VerilogStatement::Link(links));
        code
    }
}

impl Block for Inheriting<'_> {
    fn connect_all(&mut self) {}

    fn update_all(&mut self) {}

    fn has_changed(&self) -> bool {
        self.0.has_changed()
    }

    fn accept(&self, name: &str, probe: &mut dyn Probe) {
        self.0.accept(name, probe);
    }
}
