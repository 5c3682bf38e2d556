//! Plots, as SVG, PNG or PDF.

mod draw;
mod file;
mod pdf;
mod pen;
mod rates;
mod words;

pub use rates::Theory;
pub(crate) use words::Units;

/// Panels side by side, with one legend below them.
#[derive(Clone, Debug, Default)]
pub struct Plot {
    /// What stands above the panels.
    pub title: String,
    /// From left to right.
    pub panels: Vec<Panel>,
}

/// One pair of axes.
#[derive(Clone, Debug, Default)]
pub struct Panel {
    /// What the horizontal axis shows.
    pub x_label: String,
    /// What the vertical axis shows.
    pub y_label: String,
    /// Whether the vertical axis goes by decades, up to 1 at least.
    pub logarithmic: bool,
    /// What is drawn.
    pub series: Vec<Series>,
}

/// A line, and its entry in the legend.
#[derive(Clone, Debug, Default)]
pub struct Series {
    /// Its name. Panels share the entry of series with one name.
    pub label: String,
    /// A place in the palette, which also gives its markers their shape.
    pub colour: usize,
    /// How it is drawn.
    pub style: Style,
    /// What the line joins.
    pub points: Vec<(f64, f64)>,
    /// Confidence intervals: x, and the two ends.
    pub intervals: Vec<(f64, f64, f64)>,
    /// Upper bounds, which are drawn as triangles that point down.
    pub upper_bounds: Vec<(f64, f64)>,
    /// Short texts, each beside a point.
    pub notes: Vec<((f64, f64), String)>,
}

/// How a series is drawn.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Style {
    /// A solid line with dots.
    #[default]
    Dots,
    /// A dashed line with rings.
    Rings,
    /// A finely dashed line with crosses.
    Crosses,
    /// A solid line alone.
    Line,
    /// A thin dotted line, cut to the axes that the other series need.
    Bound,
    /// A vertical line at the first point.
    Limit,
    /// A wide ring round each point, with no line.
    Halo,
}
