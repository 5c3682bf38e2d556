//! What the trellis tells the stages around it.

/// How well a span fits one way from a symbol to the next.
#[derive(Clone, Copy, Default)]
pub(super) struct Branch {
    /// The two symbols.
    pub from: bool,
    pub to: bool,
    /// The real and the imaginary part of the correlation.
    pub fit: i32,
    pub error: i32,
    /// The error in the span's first half, less that in its second.
    pub tilt: i32,
}

impl Branch {
    /// `value`, with the sign of the frequency at which the branch starts.
    pub fn signed(&self, value: i32) -> i32 {
        if self.from { value } else { -value }
    }
}

/// A symbol, and the margin by which it won: 0 to 7.
#[derive(Clone, Copy, Default)]
pub(super) struct Decision {
    pub bit: bool,
    pub margin: i32,
}

impl Decision {
    pub fn hard(self) -> i8 {
        1 - 2 * i8::from(self.bit)
    }

    pub fn soft(self) -> i8 {
        self.hard() * self.margin as i8
    }
}
