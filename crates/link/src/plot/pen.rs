//! Colours, lines and markers.

use super::{Series, Style};
use chipwright_base::{Error, Result};
use plotters::{coord::Shift, prelude::*};
use std::fmt::Display;

/// Okabe and Ito's colours, which colour-blind readers can tell apart, and two more.
pub const PALETTE: [RGBColor; 9] = [
    RGBColor(0, 0, 0),
    RGBColor(0, 114, 178),
    RGBColor(0, 158, 115),
    RGBColor(213, 94, 0),
    RGBColor(204, 121, 167),
    RGBColor(230, 159, 0),
    RGBColor(86, 180, 233),
    RGBColor(120, 60, 160),
    RGBColor(128, 128, 128),
];

/// Shapes that tell curves apart without colour: a circle, a square, a diamond, three triangles and
/// an hourglass. A triangle that points down is an upper bound.
const MARKERS: [&[(f64, f64)]; 7] = [
    &[],
    &[(-0.8, -0.8), (0.8, -0.8), (0.8, 0.8), (-0.8, 0.8)],
    &[(0.0, -1.2), (1.2, 0.0), (0.0, 1.2), (-1.2, 0.0)],
    &[(0.0, -1.2), (1.1, 0.8), (-1.1, 0.8)],
    &[(1.2, 0.0), (-0.8, 1.1), (-0.8, -1.1)],
    &[(-1.2, 0.0), (0.8, 1.1), (0.8, -1.1)],
    &[(-1.0, -1.0), (1.0, -1.0), (-1.0, 1.0), (1.0, 1.0)],
];

pub type Pixel = (i32, i32);

pub fn failed(cause: impl Display) -> Error {
    Error::tool(format!("cannot draw the plot: {cause}"))
}

/// Draws in the manner of one series.
pub struct Pen<'a, B: DrawingBackend> {
    page: &'a DrawingArea<B, Shift>,
    style: Style,
    pub thin: ShapeStyle,
    /// The corners of its marker, or none for a circle.
    corners: &'static [(f64, f64)],
    scale: i32,
}

impl<'a, B: DrawingBackend> Pen<'a, B> {
    pub fn new(page: &'a DrawingArea<B, Shift>, series: &Series, scale: i32) -> Self {
        let thin = PALETTE[series.colour % PALETTE.len()].stroke_width(scale as u32);
        Self {
            page,
            style: series.style,
            thin,
            corners: MARKERS[series.colour % MARKERS.len()],
            scale,
        }
    }

    pub fn line(&self, pixels: Vec<Pixel>) -> Result<()> {
        let (dash, gap) = match self.style {
            _ if pixels.len() < 2 => return Ok(()),
            Style::Dots | Style::Line => {
                let wide = self.thin.stroke_width(2 * self.scale as u32);
                return self.page.draw(&PathElement::new(pixels, wide)).map_err(failed);
            }
            Style::Halo => return Ok(()),
            Style::Rings => (8, 4),
            Style::Crosses => (4, 4),
            Style::Bound => (2, 3),
            Style::Limit => (14, 4),
        };
        let path = plotters::element::DashedPathElement::new(
            pixels,
            dash * self.scale,
            gap * self.scale,
            self.thin,
        );
        self.page.draw(&path).map_err(failed)
    }

    pub fn marker(&self, pixel: Pixel) -> Result<()> {
        let reach = f64::from(self.scale) * if self.style == Style::Dots { 4.5 } else { 5.5 };
        let place = |(x, y): &(f64, f64)| {
            (pixel.0 + (x * reach).round() as i32, pixel.1 + (y * reach).round() as i32)
        };
        let mut corners = Vec::from_iter(self.corners.iter().map(place));
        match self.style {
            Style::Dots if !corners.is_empty() => {
                self.page.draw(&Polygon::new(corners, self.thin.filled()))
            }
            Style::Rings if !corners.is_empty() => {
                corners.push(corners[0]);
                self.page.draw(&PathElement::new(corners, self.thin))
            }
            Style::Dots => self.page.draw(&Circle::new(pixel, 4 * self.scale, self.thin.filled())),
            Style::Rings => self.page.draw(&Circle::new(pixel, 5 * self.scale, self.thin)),
            Style::Halo => self.page.draw(&Circle::new(pixel, 8 * self.scale, self.thin)),
            Style::Crosses => self.page.draw(&Cross::new(pixel, 4 * self.scale, self.thin)),
            _ => Ok(()),
        }
        .map_err(failed)
    }

    pub fn upper_bound(&self, (x, y): Pixel) -> Result<()> {
        let side = 4 * self.scale;
        let corners = [(x - side, y - side), (x + side, y - side), (x, y + side)];
        self.page.draw(&Polygon::new(corners, self.thin.filled())).map_err(failed)
    }
}
