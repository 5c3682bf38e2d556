//! Runs the same vectors through both simulators, and compares them with the native results.

use chipwright_base::{
    design::{Design, Direction, Port},
    process,
};
use chipwright_cosim::{Build, PowerUp};
use chipwright_golden::stream::Payload;
use num_bigint::BigInt;
use std::{fmt::Write, fs, process::Command};

/// The inputs of one clock, and the outputs before its edge, in the order of the ports.
pub struct Vector {
    pub inputs: Vec<BigInt>,
    pub outputs: Vec<BigInt>,
}

fn payload(value: &BigInt, port: &Port) -> Payload {
    let low: BigInt = value & ((BigInt::from(1) << port.bits) - 1);
    Payload::from_lanes(64, low.to_u64_digits().1)
}

pub fn simulators_agree(design: &Design, vectors: &[Vector]) {
    let ports = |dir| design.ports.iter().filter(move |port| port.dir == dir && port.name != "clk");
    let (inputs, outputs) = (|| ports(Direction::In), || ports(Direction::Out));
    assert_eq!(
        (inputs().count(), outputs().count()),
        (vectors[0].inputs.len(), vectors[0].outputs.len())
    );

    let library = Build { verilog: &design.verilog, ..Build::default() }.load(|| ()).unwrap();
    let mut simulation = library.start(PowerUp::Random(1)).unwrap();
    let pins: Vec<_> = outputs().map(|port| simulation.pin(&port.name).unwrap()).collect();
    let mut steps = String::new();
    for vector in vectors {
        for (port, value) in inputs().zip(&vector.inputs) {
            simulation.set_wide(simulation.pin(&port.name).unwrap(), &payload(value, port));
            write!(steps, "{} = {}'h{:x}; ", port.name, port.bits, payload(value, port)).unwrap();
        }
        steps += "show;\n";
        simulation.settle().unwrap();
        for ((port, &pin), value) in outputs().zip(&pins).zip(&vector.outputs) {
            let (name, given) = (&port.name, &vector.inputs);
            assert_eq!(
                simulation.get_wide(pin),
                payload(value, port),
                "Verilator: {name} of {given:x?}"
            );
        }
        if let Ok(clk) = simulation.pin("clk") {
            simulation.tick(clk).unwrap();
        }
    }

    let nets: String =
        inputs().map(|port| format!("reg [{}:0] {};\n", port.bits - 1, port.name)).collect();
    let given = design.ports.iter().filter(|port| port.dir == Direction::In);
    let pins = given.map(|port| format!(".{0}({0})", port.name)).collect::<Vec<_>>().join(", ");
    let shown: String =
        outputs().map(|port| format!("$display(\"%0h\", dut.{});\n", port.name)).collect();
    let bench = format!(
        "module tb; reg clk = 0;\n{nets}{} dut({pins});\n\
         task show; begin #1 {shown} clk = 1; #1 clk = 0; end endtask\n\
         initial begin\n{steps}end endmodule\n",
        design.top
    );
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("dut.v"), &design.verilog).unwrap();
    fs::write(folder.path().join("tb.v"), bench).unwrap();
    let run = |line: &str| {
        let (program, arguments) = line.split_once(' ').unwrap();
        process::run(Command::new(program).args(arguments.split(' ')).current_dir(folder.path()))
            .unwrap()
    };
    run("verilator --lint-only -Wall -Wno-DECLFILENAME dut.v");
    run("iverilog -g2005 -o tb dut.v tb.v");
    let printed = run("vvp tb");
    let mut lines = printed.lines();
    for vector in vectors {
        for (port, value) in outputs().zip(&vector.outputs) {
            let (name, given) = (&port.name, &vector.inputs);
            assert_eq!(
                lines.next().unwrap(),
                format!("{:x}", payload(value, port)),
                "Icarus: {name} of {given:x?}"
            );
        }
    }
}
