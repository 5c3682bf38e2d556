//! The names and attributes of a top module's ports.

use chipwright_base::design::Port;

/// How a top module shows itself to the design around it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Style {
    /// The clock is `aclk`, and the reset is `aresetn`, which is active low.
    pub reset_low: bool,
    /// The ports have the attributes from which Vivado infers their interfaces.
    pub interfaces: bool,
}

/// A port's stream and signal, if it has a name like `s_axis_tdata`.
fn stream_of(port: &Port) -> Option<(&str, &str)> {
    let is_stream = ["s_axis_", "m_axis_"].iter().any(|start| port.name.starts_with(start));
    port.name.rsplit_once('_').filter(|_| is_stream)
}

impl Style {
    /// The name of the port that the circuit calls `name`.
    pub(super) fn name<'a>(&self, name: &'a str) -> &'a str {
        match name {
            "clk" if self.reset_low => "aclk",
            "rst" if self.reset_low => "aresetn",
            _ => name,
        }
    }

    /// The lines before the declaration of `port`, which is one of `all`.
    pub(super) fn attributes(&self, port: &Port, all: &[Port]) -> Vec<String> {
        let info = |text: String| format!("(* X_INTERFACE_INFO = \"xilinx.com:{text}\" *)");
        let parameter = |text: String| format!("(* X_INTERFACE_PARAMETER = \"{text}\" *)");
        let (name, reset) = (self.name(&port.name), self.name("rst"));
        match (&*port.name, stream_of(port)) {
            _ if !self.interfaces => Vec::new(),
            ("clk", _) => {
                let valids = all.iter().filter_map(stream_of).filter(|it| it.1 == "tvalid");
                let streams = Vec::from_iter(valids.map(|it| it.0)).join(":");
                vec![
                    info(format!("signal:clock:1.0 {name} CLK")),
                    parameter(format!("ASSOCIATED_BUSIF {streams}, ASSOCIATED_RESET {reset}")),
                ]
            }
            ("rst", _) => vec![
                info(format!("signal:reset:1.0 {name} RST")),
                parameter(format!(
                    "POLARITY ACTIVE_{}",
                    if self.reset_low { "LOW" } else { "HIGH" }
                )),
            ],
            (_, Some((stream, signal))) => {
                vec![info(format!("interface:axis:1.0 {stream} {}", signal.to_uppercase()))]
            }
            _ => Vec::new(),
        }
    }

    /// The lines that give the module's body its own names for `all` its ports.
    pub(super) fn aliases(&self, all: &[Port]) -> String {
        let alias = |port: &Port| match self.name(&port.name) {
            "aclk" => "  wire clk = aclk;\n",
            "aresetn" => "  wire rst = !aresetn;\n",
            _ => "",
        };
        all.iter().filter(|_| self.reset_low).map(alias).collect()
    }
}
