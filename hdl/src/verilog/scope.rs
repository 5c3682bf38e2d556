//! Reads a circuit's hierarchy through rust-hdl's [`Probe`].

use crate::kernel::Shape;
use crate::kernel::tag::{Tag, literal};
use rust_hdl_core::prelude::*;
use std::{collections::HashMap, ops::Range, rc::Rc};

/// A field of a block that is no block itself.
pub struct Field {
    /// Its path within the block, with `$` between the parts.
    pub path: String,
    pub kind: AtomKind,
    pub shape: Shape,
    pub tag: Tag,
    /// An enum's variants, as `Type::Name`.
    pub variants: Vec<String>,
    /// Whether it is rust-hdl's `Bits` or `Signed`, whose arithmetic wraps.
    pub wraps: bool,
    /// Whether it is a word of this crate, whose arithmetic is exact.
    pub exact: bool,
}

/// One block, with the blocks in it.
#[derive(Default)]
pub struct Scope {
    pub path: String,
    pub fields: Vec<Field>,
    pub children: Vec<Scope>,
    pub code: Verilog,
    /// If it is a ROM, the addresses that have contents.
    pub addresses: Option<Range<usize>>,
    docs: HashMap<String, Rc<str>>,
}

/// The first paragraph of a doc comment, on one line and without rustdoc's links.
fn summary(doc: &str) -> String {
    let lines = doc.lines().map(str::trim).take_while(|line| !line.is_empty());
    let text = lines.collect::<Vec<_>>().join(" ");
    let (mut plain, mut rest) = (String::new(), text.as_str());
    while let Some((before, after)) = rest.split_once("[`")
        && let Some((name, after)) = after.split_once("`]")
    {
        plain += &format!("{before}`{name}`");
        let target = after.strip_prefix('(').and_then(|target| target.split_once(')'));
        rest = target.map_or(after, |(_, after)| after);
    }
    plain + rest
}

impl Scope {
    /// What the doc comment says of the field that holds `path`, or of the block for no path.
    pub fn doc(&self, path: &str) -> Option<Rc<str>> {
        self.docs.get(path.split('$').next()?).cloned()
    }

    /// The hierarchy of `block`; `None` if it is a bare net or a vector.
    pub fn of(block: &dyn Block) -> Option<Self> {
        let mut reader = Reader { open: vec![(Self::default(), Vec::new())] };
        block.accept("", &mut reader);
        let mut root = reader.open.pop()?.0;
        root.children.pop().filter(|_| root.children.is_empty())
    }
}

/// The scopes being read, each with its open namespaces.
struct Reader {
    open: Vec<(Scope, Vec<String>)>,
}

impl Reader {
    fn innermost(&mut self) -> &mut (Scope, Vec<String>) {
        self.open.last_mut().expect("the root stays open")
    }

    fn path(&mut self, name: &str) -> String {
        self.innermost().1.iter().map(|space| format!("{space}$")).collect::<String>() + name
    }
}

impl Probe for Reader {
    fn visit_start_scope(&mut self, name: &str, node: &dyn Block) {
        let scope = Scope { path: self.path(name), code: node.hdl(), ..Scope::default() };
        self.open.push((scope, Vec::new()));
    }

    fn visit_start_namespace(&mut self, name: &str, _: &dyn Block) {
        self.innermost().1.push(name.into());
    }

    fn visit_atom(&mut self, name: &str, atom: &dyn Atom) {
        let descriptor = atom.descriptor();
        let signed = matches!(descriptor.kind, TypeKind::Signed(_));
        let shape = if signed { Shape::signed(atom.bits()) } else { Shape::unsigned(atom.bits()) };
        let ours = Tag::of(&descriptor);
        let scope = &mut self.innermost().0;
        match &ours {
            Some(Tag::Doc(text)) => {
                return drop(scope.docs.insert(name.into(), summary(text).into()));
            }
            Some(Tag::Addresses(filled)) => return scope.addresses = Some(filled.clone()),
            _ => {}
        }
        let wraps = ours.is_none() && descriptor.name.contains("::<");
        let variants = if let TypeKind::Enum(names) = descriptor.kind { names } else { Vec::new() };
        let exact = ours.is_some() && variants.is_empty() && shape.bits > 1;
        let tag = ours.unwrap_or_else(|| match atom.kind() {
            AtomKind::Constant => Tag::Integer(shape.wrap(&literal(&atom.verilog()).0)),
            _ => Tag::Net,
        });
        let (path, kind) = (self.path(name), atom.kind());
        self.innermost().0.fields.push(Field { path, kind, shape, tag, variants, wraps, exact });
    }

    fn visit_end_namespace(&mut self, _: &str, _: &dyn Block) {
        self.innermost().1.pop();
    }

    fn visit_end_scope(&mut self, _: &str, _: &dyn Block) {
        if let Some((scope, _)) = self.open.pop() {
            self.innermost().0.children.push(scope);
        }
    }
}
