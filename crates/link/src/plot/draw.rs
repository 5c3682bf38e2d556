//! A plot's layout, on any of plotters' back ends.

use super::pen::{PALETTE, Pen, Pixel, failed};
use super::{Panel, Plot, Series, Style, pdf::Sheet};
use chipwright_base::Result;
use plotters::{coord::Shift, prelude::*, style::register_font};
use std::ops::Range;

const FONT: &str = "sans-serif";
/// Sizes in the pixels of an SVG.
const WIDTH: i32 = 960;
const TITLE_HEIGHT: i32 = 40;
const PANEL_HEIGHT: i32 = 420;
const ENTRY_HEIGHT: i32 = 20;
const LETTER_WIDTH: i32 = 7;
const SWATCH_WIDTH: i32 = 44;
/// A PNG or a PDF is drawn this much larger, because plotters rounds to whole pixels. A PNG is then halved.
const FINE_SCALE: i32 = 4;

pub(super) fn svg(plot: &Plot) -> Result<Vec<u8>> {
    let (layout, mut text) = (Layout::new(plot, 1)?, String::new());
    layout.draw(&SVGBackend::with_string(&mut text, layout.size()).into_drawing_area())?;
    Ok(text.into())
}

pub(super) fn pdf(plot: &Plot) -> Result<Vec<u8>> {
    let layout = Layout::new(plot, FINE_SCALE)?;
    let mut sheet = Sheet::new(layout.size(), FINE_SCALE as f32).map_err(failed)?;
    layout.draw(&(&mut sheet).into_drawing_area())?;
    sheet.finish(&printable(&plot.title)).map_err(failed)
}

pub(super) fn png(plot: &Plot) -> Result<Vec<u8>> {
    let layout = Layout::new(plot, FINE_SCALE)?;
    let (width, height) = layout.size();
    let (stride, mut file) = (3 * width as usize, Vec::new());
    let mut large = vec![0; stride * height as usize];
    layout.draw(&BitMapBackend::with_buffer(&mut large, (width, height)).into_drawing_area())?;
    let mut pixels = Vec::with_capacity(large.len() / 4);
    for rows in large.chunks_exact(2 * stride) {
        for at in (0..stride).step_by(6).flat_map(|pair| pair..pair + 3) {
            let four = [at, at + 3, at + stride, at + stride + 3].map(|at| u16::from(rows[at]));
            pixels.push((four.iter().sum::<u16>() / 4) as u8);
        }
    }
    let mut encoder = png::Encoder::new(&mut file, width / 2, height / 2);
    encoder.set_color(png::ColorType::Rgb);
    let mut writer = encoder.write_header().map_err(failed)?;
    writer.write_image_data(&pixels).and_then(|()| writer.finish()).map_err(failed)?;
    Ok(file)
}

/// Text that XML can hold and the page has room for. Plotters escapes the rest.
fn printable(text: &str) -> String {
    let legal = |c: char| !c.is_control() && !matches!(c, '\u{fffe}' | '\u{ffff}');
    text.chars().take(120).map(|c| if legal(c) { c } else { ' ' }).collect()
}

struct Layout<'a> {
    plot: &'a Plot,
    scale: i32,
    legend: Vec<Series>,
    columns: i32,
}

impl<'a> Layout<'a> {
    fn new(plot: &'a Plot, scale: i32) -> Result<Self> {
        register_font(FONT, FontStyle::Normal, dejavu::sans::regular())
            .map_err(|_| failed("bad font"))?;
        let (all, mut legend) =
            (|| plot.panels.iter().flat_map(|panel| &panel.series), Vec::<Series>::new());
        for series in all() {
            let label = printable(&series.label);
            if legend.iter().all(|known| known.label != label) {
                legend.push(Series {
                    label,
                    points: vec![(0.0, 0.0)],
                    upper_bounds: Vec::new(),
                    ..series.clone()
                });
            }
        }
        if all().any(|series| !series.upper_bounds.is_empty()) {
            let (label, upper_bounds) = ("no errors: 95% upper bound".into(), vec![(0.0, 0.0)]);
            legend.push(Series {
                label,
                upper_bounds,
                colour: PALETTE.len() - 1,
                ..Series::default()
            });
        }
        let longest =
            legend.iter().map(|entry| entry.label.chars().count() as i32).max().unwrap_or(0);
        let columns = ((WIDTH - 60) / (SWATCH_WIDTH + LETTER_WIDTH * longest)).clamp(1, 4);
        Ok(Self { plot, scale, legend, columns })
    }

    fn size(&self) -> (u32, u32) {
        let rows = (self.legend.len() as i32 + self.columns - 1) / self.columns;
        let height = TITLE_HEIGHT + PANEL_HEIGHT + ENTRY_HEIGHT * rows + 10;
        ((WIDTH * self.scale) as u32, (height * self.scale) as u32)
    }

    fn font(&self, size: i32) -> TextStyle<'static> {
        (FONT, size * self.scale).into()
    }

    fn draw<B: DrawingBackend>(&self, page: &DrawingArea<B, Shift>) -> Result<()> {
        let s = self.scale;
        page.fill(&WHITE).map_err(failed)?;
        page.draw_text(&printable(&self.plot.title), &self.font(20), (70 * s, 16 * s))
            .map_err(failed)?;
        let band = page.clone().shrink((0, TITLE_HEIGHT * s), (WIDTH * s, PANEL_HEIGHT * s));
        let areas = band.split_evenly((1, self.plot.panels.len().max(1)));
        for (panel, area) in self.plot.panels.iter().zip(&areas) {
            self.panel(page, panel, area)?;
        }
        for (index, entry) in (0..).zip(&self.legend) {
            let x = (50 + index % self.columns * ((WIDTH - 60) / self.columns)) * s;
            let y = (TITLE_HEIGHT + PANEL_HEIGHT + 10 + index / self.columns * ENTRY_HEIGHT) * s;
            let (pen, middle) = (Pen::new(page, entry, s), (x + 16 * s, y));
            if entry.upper_bounds.is_empty() {
                pen.line(vec![(x, y), (x + 32 * s, y)]).and_then(|()| pen.marker(middle))?;
            } else {
                pen.upper_bound(middle)?;
            }
            page.draw_text(&entry.label, &self.font(15), (x + 38 * s, y - 5 * s))
                .map_err(failed)?;
        }
        page.present().map_err(failed)
    }

    fn panel<B: DrawingBackend>(
        &self,
        page: &DrawingArea<B, Shift>,
        panel: &Panel,
        area: &DrawingArea<B, Shift>,
    ) -> Result<()> {
        let s = self.scale;
        let height = |y: f64| if panel.logarithmic { y.max(1e-300).log10() } else { y };
        let (xs, ys) = ranges(panel, height);
        let mut chart = ChartBuilder::on(area)
            .margin(10 * s)
            .x_label_area_size(44 * s)
            .y_label_area_size(60 * s)
            .build_cartesian_2d(xs.clone(), ys.clone())
            .map_err(failed)?;
        let (grid, faint) = (RGBColor(208, 208, 208), RGBColor(238, 238, 238));
        if panel.logarithmic {
            for decade in ys.start as i32..ys.end as i32 {
                for y in (2..10).map(|digit| f64::from(decade) + f64::from(digit).log10()) {
                    let ends = [xs.start, xs.end].map(|x| chart.backend_coord(&(x, y)));
                    page.draw(&PathElement::new(ends, faint.stroke_width(s as u32)))
                        .map_err(failed)?;
                }
            }
        }
        let number = |value: &f64| format!("{}", (value * 1e6).round() / 1e6 + 0.0);
        let decade = |y: &f64| match y.round() {
            whole if (whole - y).abs() > 1e-6 => String::new(),
            0.0 => "1".into(),
            whole => format!("1e{whole}"),
        };
        chart
            .configure_mesh()
            .max_light_lines(0)
            .bold_line_style(grid.stroke_width(s as u32))
            .axis_style(BLACK.stroke_width(s as u32))
            .set_all_tick_mark_size(5 * s)
            .y_labels(if panel.logarithmic { (ys.end - ys.start) as usize + 1 } else { 10 })
            .x_label_formatter(&number)
            .y_label_formatter(if panel.logarithmic { &decade } else { &number })
            .label_style(self.font(15))
            .axis_desc_style(self.font(16))
            .x_desc(printable(&panel.x_label))
            .y_desc(printable(&panel.y_label))
            .draw()
            .map_err(failed)?;
        let place =
            |(x, y): (f64, f64)| chart.backend_coord(&(x, height(y).clamp(ys.start, ys.end)));
        let inside =
            |&(x, y): &(f64, f64)| xs.contains(&x) && (ys.start..=ys.end).contains(&height(y));
        for series in &panel.series {
            let pen = Pen::new(page, series, s);
            let pixels: Vec<Pixel> = match (series.style, series.points.first()) {
                (Style::Limit, Some(&(x, _))) => {
                    [ys.start, ys.end].map(|y| chart.backend_coord(&(x, y))).into()
                }
                _ => series.points.iter().copied().filter(inside).map(place).collect(),
            };
            pixels.iter().try_for_each(|&pixel| pen.marker(pixel))?;
            pen.line(pixels)?;
            for &(x, low, high) in &series.intervals {
                page.draw(&PathElement::new([place((x, low)), place((x, high))], pen.thin))
                    .map_err(failed)?;
            }
            for (point, note) in &series.notes {
                let (x, y) = place(*point);
                page.draw_text(&printable(note), &self.font(13), (x + 6 * s, y - 14 * s))
                    .map_err(failed)?;
            }
            series.upper_bounds.iter().try_for_each(|&point| pen.upper_bound(place(point)))?;
        }
        Ok(())
    }
}

/// The axes that hold all but a panel's bounds. A logarithmic one has whole decades.
fn ranges(panel: &Panel, height: impl Fn(f64) -> f64) -> (Range<f64>, Range<f64>) {
    let shown = panel.series.iter().filter(|series| series.style != Style::Bound);
    let points = shown.flat_map(|series| series.points.iter().chain(&series.upper_bounds));
    let (xs, ys): (Vec<f64>, Vec<f64>) = points.map(|&(x, y)| (x, height(y))).unzip();
    let ends = |values: Vec<f64>| {
        let finite = values.into_iter().filter(|value| value.is_finite());
        finite.map(|v| (v, v)).reduce(|a, b| (a.0.min(b.0), a.1.max(b.1))).unwrap_or_default()
    };
    let padded = |(low, high): (f64, f64)| {
        let room = if high > low { 0.03 * (high - low) } else { 1.0 };
        low - room..high + room
    };
    let (xs, ys) = (ends(xs), ends(ys));
    let top = ys.1.ceil().max(0.0);
    (padded(xs), if panel.logarithmic { ys.0.floor().min(top - 1.0)..top } else { padded(ys) })
}
