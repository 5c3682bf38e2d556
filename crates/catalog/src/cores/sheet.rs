//! A core's own words for its data sheet.

/// What only a core's family can say of it. Each text is Markdown.
#[derive(Clone, Debug, Default)]
pub struct Sheet {
    /// What the core is, in a few words.
    pub title: String,
    /// What `s_axis_tdata` holds.
    pub input: String,
    /// What `s_axis_tuser` holds, if there is one.
    pub input_user: String,
    /// What `m_axis_tdata` holds.
    pub output: String,
    /// What `m_axis_tuser` holds, if there is one.
    pub output_user: String,
    /// Paragraphs on what it computes, and on what becomes of a frame of the wrong length.
    pub behaviour: Vec<String>,
    /// Its timing, in enough detail to write the cycle model from.
    pub timing: String,
    /// What it cannot do.
    pub limits: Vec<String>,
}

impl Sheet {
    /// Describes the soft values of a port whose items have `bits`.
    pub fn soft_values(bits: usize) -> String {
        match bits {
            1 => "hard decisions: the received bit".to_owned(),
            _ => format!(
                "{bits}-bit two's complement: +{} is a sure 0, 0 is erased, -{} is a sure 1",
                (1 << (bits - 1)) - 1,
                1 << (bits - 1)
            ),
        }
    }
}
