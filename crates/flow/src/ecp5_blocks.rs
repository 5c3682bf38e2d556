//! Simulation models of ECP5's block RAM and multiplier, of which yosys has only the outlines.
//!
//! They cover the modes that yosys infers: no output or pipeline registers, and rising clocks.

/// The pins `NAME0` and up, highest first, as a concatenation lists them.
fn pins(name: &str, count: usize) -> String {
    (0..count).rev().map(|pin| format!("{name}{pin}")).collect::<Vec<_>>().join(", ")
}

/// One port of the RAM. A port of 36 bits takes the data pins of both.
fn ram_port(port: char) -> String {
    let [address, data] =
        [("AD", 14), ("DI", 18)].map(|(name, n)| pins(&format!("{name}{port}"), n));
    let (select, upper) = (pins(&format!("CS{port}"), 3), pins("DIB", 18));
    format!(
        r#"
  localparam LANES_{port} = DATA_WIDTH_{port} < 9 ? 1 : DATA_WIDTH_{port} / 9;
  localparam BITS_{port} = DATA_WIDTH_{port} < 9 ? DATA_WIDTH_{port} : 9;
  wire [13:0] address_{port} = {{{address}}};
  wire [35:0] data_{port} = {{{upper}, {data}}};
  wire [10:0] first_{port} = address_{port}[13:3] & ~(LANES_{port} - 1);
  wire [2:0] offset_{port} = DATA_WIDTH_{port} < 9 ? address_{port}[2:0] & ~(BITS_{port} - 1) : 0;
  reg [35:0] read_{port} = 0;
  integer lane_{port}, part_{port};
  wire selected_{port} = {{{select}}} == 0, clear_{port} = RST{port} && RESETMODE == "ASYNC";
  always @(posedge CLK{port}) if (CE{port} && WE{port} && selected_{port})
    for (lane_{port} = 0; lane_{port} < LANES_{port}; lane_{port} = lane_{port} + 1)
      if (LANES_{port} == 1 || address_{port}[lane_{port}])
        bytes[first_{port} + lane_{port}][offset_{port} +: BITS_{port}] <=
            data_{port}[9 * lane_{port} +: BITS_{port}];
  always @(posedge CLK{port} or posedge clear_{port})
    if (clear_{port} || CE{port} && RST{port}) read_{port} <= 0;
    else if (CE{port} && selected_{port} && !(WE{port} && WRITEMODE_{port} == "NORMAL"))
      for (part_{port} = 0; part_{port} < LANES_{port}; part_{port} = part_{port} + 1)
        read_{port}[9 * part_{port} +: BITS_{port}] <= WE{port} && WRITEMODE_{port} == "WRITETHROUGH"
            ? data_{port}[9 * part_{port} +: BITS_{port}]
            : bytes[first_{port} + part_{port}][offset_{port} +: BITS_{port}];
  initial if (REGMODE_{port} != "NOREG" || CLK{port}MUX != "CLK{port}" || CSDECODE_{port} != "0b000") begin
    $display("there is no model of this mode of DP16KD");
    $stop;
  end
"#
    )
}

/// `DP16KD`: 2,048 bytes of 9 bits. Ports narrower than a byte leave out its ninth bit.
pub fn block_ram() -> String {
    let rows: Vec<String> = (0..64).rev().map(|row| format!("INITVAL_{row:02X}")).collect();
    let mut text = "module DP16KD (".to_owned();
    for port in ['A', 'B'] {
        let buses =
            [("DI", 18), ("AD", 14), ("CS", 3)].map(|(name, n)| pins(&format!("{name}{port}"), n));
        let (buses, outputs) = (buses.join(", "), pins(&format!("DO{port}"), 18));
        let comma = if port == 'A' { "," } else { "" };
        text += &format!(
            "\n  input {buses}, CE{port}, OCE{port}, CLK{port}, WE{port}, RST{port},\n  output {outputs}{comma}"
        );
    }
    text +=
        "\n);\n  parameter RESETMODE = \"SYNC\", ASYNC_RESET_RELEASE = \"SYNC\", GSR = \"AUTO\";\n";
    for port in ['A', 'B'] {
        text += &format!(
            "  parameter DATA_WIDTH_{port} = 18, REGMODE_{port} = \"NOREG\", CSDECODE_{port} = \"0b000\",\n    \
             CLK{port}MUX = \"CLK{port}\", WRITEMODE_{port} = \"NORMAL\";\n"
        );
    }
    text.extend(rows.iter().map(|row| format!("  parameter [319:0] {row} = 0;\n")));
    let (contents, low, high) = (rows.join(", "), pins("DOA", 18), pins("DOB", 18));
    let (a, b) = (ram_port('A'), ram_port('B'));
    text + &format!(
        "  reg [20479:0] contents;
  reg [8:0] bytes [0:2047];
  integer at;
  initial begin
    contents = {{{contents}}};
    for (at = 0; at < 2048; at = at + 1) bytes[at] = contents[at / 2 * 20 + at % 2 * 9 +: 9];
  end
{a}{b}
  assign {{{high}, {low}}} = DATA_WIDTH_B == 36 ? read_B : {{read_B[17:0], read_A[17:0]}};
endmodule
"
    )
}

/// `MULT18X18D`.
pub fn multiplier() -> String {
    let [a, b, c, p] = [("A", 18), ("B", 18), ("C", 18), ("P", 36)].map(|(name, n)| pins(name, n));
    format!(
        "module MULT18X18D (
  input {a}, {b}, {c}, SIGNEDA, SIGNEDB, SOURCEA, SOURCEB,
  output {p}
);
  assign {{{p}}} = {{{{18{{SIGNEDA && A17}}}}, {a}}} * {{{{18{{SIGNEDB && B17}}}}, {b}}};
endmodule
"
    )
}
