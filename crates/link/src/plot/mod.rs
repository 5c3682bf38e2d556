//! Plots, as SVG or PNG.

mod draw;
mod rates;

pub use rates::Theory;

use chipwright_base::{Error, Result, output};
use std::path::Path;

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
    /// Whether the vertical axis shows chances, by decades.
    pub logarithmic: bool,
    /// What is drawn.
    pub series: Vec<Series>,
}

/// A line, and its entry in the legend.
#[derive(Clone, Debug, Default)]
pub struct Series {
    /// Its name. Panels share the entry of series with one name.
    pub label: String,
    /// A place in the palette.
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

impl Plot {
    /// Checks that a file's name says which format to write.
    pub fn check_name(path: &Path) -> Result<()> {
        is_png(path).map(drop)
    }

    /// Writes SVG or PNG, as the name says.
    pub fn save(&self, path: &Path) -> Result<()> {
        output::write(path, if is_png(path)? { draw::png(self)? } else { draw::svg(self)?.into() })
    }
}

fn is_png(path: &Path) -> Result<bool> {
    match path.extension().unwrap_or_default().to_ascii_lowercase().to_str() {
        Some("png") => Ok(true),
        Some("svg") => Ok(false),
        _ => Err(Error::input(format!(
            "a plot's name ends in .svg or .png, unlike {}",
            path.display()
        ))),
    }
}
