//! What a plot of error rates shows, and its words.

use chipwright_base::{Error, Result};
use chipwright_link::{
    Conditions, Metric, Report,
    plot::{Plot, Theory},
    snr::Axis,
};

#[derive(Clone, Copy, clap::ValueEnum)]
enum Rates {
    Fer,
    Ber,
    Both,
}

#[derive(clap::Args)]
pub struct LookArgs {
    /// The plot's title [default: the channel and the frames' length]
    #[arg(long, value_name = "TEXT", requires = "plot", allow_hyphen_values = true)]
    title: Option<String>,

    /// A curve's name in the legend; give one for each curve, in order
    #[arg(long, value_name = "TEXT", requires = "plot", allow_hyphen_values = true)]
    label: Vec<String>,

    /// Whether to plot frame or bit error rates [default: both]
    #[arg(long, value_name = "RATES", requires = "plot", ignore_case = true)]
    plot_rates: Option<Rates>,

    /// ebn0 or esn0 [default: the one that the SNRs were given in]
    #[arg(long, value_name = "SNR", requires = "plot")]
    pub plot_axis: Option<Axis>,
}

impl LookArgs {
    /// Fails unless the labels suit so many `curves`.
    pub fn check(&self, curves: usize) -> Result<()> {
        match self.label.len() {
            given if given == 0 || given == curves => Ok(()),
            given => Err(Error::input(format!(
                "--label is given {given} time(s), for {curves} curve(s)"
            ))),
        }
    }

    /// The plot of `report`, with the normal approximation if it is to have a `bound`.
    pub fn plot(
        &self,
        report: &Report,
        met: &Conditions,
        theory: &[Theory],
        bound: bool,
    ) -> Result<Plot> {
        self.check(report.curves().len())?;
        let metrics: &[Metric] = match self.plot_rates.unwrap_or(Rates::Both) {
            Rates::Fer => &[Metric::Fer],
            Rates::Ber => &[Metric::Ber],
            Rates::Both => &[Metric::Fer, Metric::Ber],
        };
        let axis = self.plot_axis.unwrap_or(Axis::PerBit);
        let mut plot =
            met.plot(report, theory, &Vec::from_iter(metrics.iter().map(|&it| (it, axis))));
        if bound && metrics[0] == Metric::Fer {
            plot.panels[0].add_bounds(report, axis);
        }
        for (series, label) in
            plot.panels.iter_mut().flat_map(|it| it.series.iter_mut().zip(&self.label))
        {
            series.label.clone_from(label);
        }
        plot.title = self.title.clone().unwrap_or(plot.title);
        Ok(plot)
    }
}
