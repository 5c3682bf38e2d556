//! Anything that has a core's ports.

use crate::{Pin, Simulation};
use chipwright_base::{Error, Result};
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

    /// The same for a core with [further pairs of streams](crate::Sides). Each of `sides` has one
    /// pair's inputs, and gets its outputs.
    fn clock_with_sides(
        &mut self,
        inputs: &Inputs,
        sides: &mut [(Inputs, Outputs)],
    ) -> Result<Outputs> {
        if !sides.is_empty() {
            return Err(Error::input("the driver has only one pair of streams"));
        }
        self.clock(inputs)
    }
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
    /// Whether that is `aresetn`.
    reset_low: bool,
    main: Pair,
    sides: Vec<Pair>,
}

struct Pair {
    sink: Axis,
    source: Axis,
}

struct Axis {
    data: Pin,
    /// `tkeep` and its width. A beat holds it above `tdata`.
    keep: Option<(Pin, usize)>,
    user: Option<Pin>,
    last: Pin,
    valid: Pin,
    ready: Pin,
}

/// The name of one of a stream's ports. `direction` is `s` or `m`, and pair 0 has no `name`.
pub(crate) fn port(direction: &str, name: Option<&str>, signal: &str) -> String {
    match name {
        Some(name) => format!("{direction}_axis_{name}_{signal}"),
        None => format!("{direction}_axis_{signal}"),
    }
}

impl Pair {
    fn find(simulation: &Simulation, name: Option<&str>) -> Result<Self> {
        let axis = |direction: &str| -> Result<Axis> {
            let pin = |signal: &str| simulation.pin(&port(direction, name, signal));
            Ok(Axis {
                data: pin("tdata")?,
                keep: pin("tkeep").ok().map(|keep| (keep, simulation.bits(keep))),
                user: pin("tuser").ok(),
                last: pin("tlast")?,
                valid: pin("tvalid")?,
                ready: pin("tready")?,
            })
        };
        Ok(Self { sink: axis("s")?, source: axis("m")? })
    }

    #[inline(always)]
    fn drive(&self, simulation: &mut Simulation, inputs: &Inputs) {
        let Self { sink, source } = self;
        simulation.set(sink.valid, inputs.valid.into());
        simulation.set(sink.last, inputs.beat.last.into());
        simulation.set_wide(sink.data, &inputs.beat.data);
        if let Some((keep, bytes)) = sink.keep {
            simulation.set(keep, inputs.beat.data.lane(bytes, 8));
        }
        if let Some(user) = sink.user {
            simulation.set(user, inputs.beat.user);
        }
        simulation.set(source.ready, inputs.sink_ready.into());
    }

    #[inline(always)]
    fn read(&self, simulation: &Simulation) -> Outputs {
        let Self { sink, source } = self;
        let beat = (simulation.get(source.valid) == 1).then(|| {
            let mut data = simulation.get_wide(source.data);
            if let Some((keep, bytes)) = source.keep {
                let eighths = (0..8).map(|lane| data.lane(bytes, lane));
                data = Payload::from_lanes(bytes, eighths.chain([simulation.get(keep)]));
            }
            let user = source.user.map_or(0, |user| simulation.get(user));
            Beat { data, user, last: simulation.get(source.last) == 1 }
        });
        Outputs { ready: simulation.get(sink.ready) == 1, beat }
    }
}

impl Ports {
    /// Finds the ports.
    pub fn new(simulation: Simulation) -> Result<Self> {
        let names = simulation.port_names();
        let mut names: Vec<&str> =
            names.filter_map(|it| it.strip_prefix("s_axis_")?.strip_suffix("_tvalid")).collect();
        names.sort_unstable();
        let sides = names.into_iter().map(|name| Pair::find(&simulation, Some(name)));
        let (main, sides) = (Pair::find(&simulation, None)?, sides.collect::<Result<_>>()?);
        let reset_low = simulation.pin("aresetn").is_ok();
        let [clk, rst] = if reset_low { ["aclk", "aresetn"] } else { ["clk", "rst"] };
        let (clk, rst) = (simulation.pin(clk)?, simulation.pin(rst)?);
        Ok(Self { simulation, clk, rst, reset_low, main, sides })
    }

    /// Gives the simulation back.
    pub fn into_simulation(self) -> Simulation {
        self.simulation
    }
}

impl Device for Ports {
    fn clock(&mut self, inputs: &Inputs) -> Result<Outputs> {
        self.clock_with_sides(inputs, &mut [])
    }

    #[inline(always)]
    fn clock_with_sides(
        &mut self,
        inputs: &Inputs,
        sides: &mut [(Inputs, Outputs)],
    ) -> Result<Outputs> {
        let Self { simulation, clk, rst, reset_low, main, sides: pairs } = self;
        simulation.set(*clk, 0);
        simulation.set(*rst, (inputs.reset != *reset_low).into());
        main.drive(simulation, inputs);
        pairs.iter().zip(&*sides).for_each(|(pair, side)| pair.drive(simulation, &side.0));
        simulation.settle()?;
        let outputs = main.read(simulation);
        pairs.iter().zip(sides).for_each(|(pair, side)| side.1 = pair.read(simulation));
        simulation.set(*clk, 1);
        simulation.settle()?;
        Ok(outputs)
    }
}
