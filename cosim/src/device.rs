//! Anything that has a core's ports.

use crate::{Pin, Simulation};
use chipwright_base::Result;
use chipwright_golden::stream::{Beat, CycleModel, Payload};

/// What a core is given on one clock.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Inputs {
    /// `rst`.
    pub reset: bool,
    /// `s_axis_tvalid`.
    pub valid: bool,
    /// The payload of `s_axis`, which is noise unless it is valid.
    pub beat: Beat,
    /// `m_axis_tready`.
    pub sink_ready: bool,
}

/// What a core shows before a clock's rising edge.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Outputs {
    /// `s_axis_tready`.
    pub ready: bool,
    /// The payload of `m_axis`, if `m_axis_tvalid` is high.
    pub beat: Option<Beat>,
}

/// A driver of a core. Implement it to run the suite under another simulator.
pub trait Device {
    /// Applies `inputs`, lets them settle, reads the outputs, and then gives one rising edge.
    fn clock(&mut self, inputs: &Inputs) -> Result<Outputs>;
}

/// A cycle model as a device. The function makes the model anew at each reset.
pub struct Modelled<F> {
    model: Box<dyn CycleModel>,
    reset: F,
}

impl<F: Fn() -> Box<dyn CycleModel>> Modelled<F> {
    /// Starts just after a reset.
    pub fn new(reset: F) -> Self {
        Self { model: reset(), reset }
    }
}

impl<F: Fn() -> Box<dyn CycleModel>> Device for Modelled<F> {
    fn clock(&mut self, inputs: &Inputs) -> Result<Outputs> {
        let outputs = Outputs { ready: self.model.ready(), beat: self.model.output() };
        if inputs.reset {
            self.model = (self.reset)();
        } else {
            let accepted = (inputs.valid && outputs.ready).then_some(inputs.beat);
            self.model.clock(accepted, inputs.sink_ready);
        }
        Ok(outputs)
    }
}

/// A simulation of a core, driven through its standard ports.
pub struct Ports {
    simulation: Simulation,
    clk: Pin,
    rst: Pin,
    sink: Axis,
    source: Axis,
}

struct Axis {
    data: Pin,
    user: Option<Pin>,
    last: Pin,
    valid: Pin,
    ready: Pin,
}

impl Ports {
    /// Finds the ports.
    pub fn new(simulation: Simulation) -> Result<Self> {
        let axis = |prefix: &str| -> Result<Axis> {
            let pin = |name: &str| simulation.pin(&format!("{prefix}_axis_{name}"));
            Ok(Axis {
                data: pin("tdata")?,
                user: pin("tuser").ok(),
                last: pin("tlast")?,
                valid: pin("tvalid")?,
                ready: pin("tready")?,
            })
        };
        let (sink, source) = (axis("s")?, axis("m")?);
        let (clk, rst) = (simulation.pin("clk")?, simulation.pin("rst")?);
        Ok(Self { simulation, clk, rst, sink, source })
    }

    /// Gives the simulation back.
    pub fn into_simulation(self) -> Simulation {
        self.simulation
    }
}

impl Device for Ports {
    fn clock(&mut self, inputs: &Inputs) -> Result<Outputs> {
        let Self { simulation, clk, rst, sink, source } = self;
        simulation.set(*clk, 0);
        simulation.set(*rst, inputs.reset.into());
        simulation.set(sink.valid, inputs.valid.into());
        simulation.set(sink.last, inputs.beat.last.into());
        simulation.set_wide(sink.data, &inputs.beat.data);
        if let Some(user) = sink.user {
            simulation.set(user, inputs.beat.user);
        }
        simulation.set(source.ready, inputs.sink_ready.into());
        simulation.settle()?;
        let beat = (simulation.get(source.valid) == 1).then(|| {
            let data: Payload = simulation.get_wide(source.data);
            let user = source.user.map_or(0, |user| simulation.get(user));
            Beat { data, user, last: simulation.get(source.last) == 1 }
        });
        let outputs = Outputs { ready: simulation.get(sink.ready) == 1, beat };
        simulation.set(*clk, 1);
        simulation.settle()?;
        Ok(outputs)
    }
}
