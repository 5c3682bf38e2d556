//! A back end of plotters that makes a PDF of one page, with its font embedded.

use pdf_writer::{
    Content, Name, Pdf, Rect, Ref, Str, TextStr,
    types::{CidFontType, FontFlags, LineJoinStyle, SystemInfo, UnicodeCmap},
};
use plotters_backend::{
    BackendColor, BackendCoord, BackendStyle, BackendTextStyle, DrawingBackend, DrawingErrorKind,
    FontTransform,
    text_anchor::{HPos, VPos},
};
use std::{collections::BTreeMap, convert::Infallible, error::Error};
use subsetter::GlyphRemapper;
use ttf_parser::{Face, GlyphId};

/// The letters before the sign mark a font as a subset.
const FONT: Name = Name(b"CHIPWR+DejaVuSans");
const RESOURCE: Name = Name(b"F");
const IDENTITY: SystemInfo =
    SystemInfo { registry: Str(b"Adobe"), ordering: Str(b"Identity"), supplement: 0 };
/// Points on the page for each pixel of an SVG, which makes a plot as wide as a page's text.
const POINTS: f32 = 0.5;
/// plotters gives a font's size as the height of a line, which is this many ems.
const LINE_EMS: f32 = 1.24;
/// The height of a digit, in ems.
const DIGIT_EMS: f32 = 0.73;

type Drawn = Result<(), DrawingErrorKind<Infallible>>;

/// The page as it is drawn.
pub(super) struct Sheet {
    size: (u32, u32),
    /// Points for each of its own pixels.
    unit: f32,
    content: Content,
    face: Face<'static>,
    glyphs: GlyphRemapper,
    /// Each glyph's letter and its width in ems, by its number in the subset.
    letters: BTreeMap<u16, (char, f32)>,
}

impl Sheet {
    /// A page of `size`, with `scale` pixels for each of an SVG's.
    pub fn new(size: (u32, u32), scale: f32) -> Result<Self, ttf_parser::FaceParsingError> {
        let (unit, mut content) = (POINTS / scale, Content::new());
        content.transform([unit, 0.0, 0.0, -unit, 0.0, unit * size.1 as f32]);
        content.set_line_join(LineJoinStyle::RoundJoin);
        let face = Face::parse(dejavu::sans::regular(), 0)?;
        Ok(Self {
            size,
            unit,
            content,
            face,
            glyphs: GlyphRemapper::new(),
            letters: BTreeMap::new(),
        })
    }

    /// The file.
    pub fn finish(self, title: &str) -> Result<Vec<u8>, Box<dyn Error>> {
        let [catalog, pages, page, content, font, glyphs, descriptor, outlines, letters, info] =
            std::array::from_fn(|index| Ref::new(index as i32 + 1));
        let (mut pdf, (width, height)) = (Pdf::new(), self.size);
        pdf.catalog(catalog).pages(pages);
        pdf.document_info(info).title(TextStr(title));
        pdf.pages(pages).kids([page]).count(1);
        let area = Rect::new(0.0, 0.0, self.unit * width as f32, self.unit * height as f32);
        pdf.page(page)
            .parent(pages)
            .media_box(area)
            .contents(content)
            .resources()
            .fonts()
            .pair(RESOURCE, font);
        pdf.stream(content, &self.content.finish());

        pdf.type0_font(font)
            .base_font(FONT)
            .encoding_predefined(Name(b"Identity-H"))
            .descendant_font(glyphs)
            .to_unicode(letters);
        let (mut cid, mut cmap) =
            (pdf.cid_font(glyphs), UnicodeCmap::new(Name(b"Letters"), IDENTITY));
        cid.subtype(CidFontType::Type2)
            .base_font(FONT)
            .system_info(IDENTITY)
            .font_descriptor(descriptor);
        let mut widths = cid.cid_to_gid_map_predefined(Name(b"Identity")).widths();
        for (&glyph, &(letter, ems)) in &self.letters {
            widths.consecutive(glyph, [1000.0 * ems]);
            cmap.pair(glyph, letter);
        }
        drop(widths);
        drop(cid);
        pdf.cmap(letters, &cmap.finish());
        let scaled = |units: i16| 1000.0 * f32::from(units) / f32::from(self.face.units_per_em());
        let bounds = self.face.global_bounding_box();
        let [left, bottom, right, top] =
            [bounds.x_min, bounds.y_min, bounds.x_max, bounds.y_max].map(scaled);
        pdf.font_descriptor(descriptor)
            .name(FONT)
            .flags(FontFlags::SYMBOLIC)
            .bbox(Rect::new(left, bottom, right, top))
            .italic_angle(0.0)
            .ascent(scaled(self.face.ascender()))
            .descent(scaled(self.face.descender()))
            .cap_height(1000.0 * DIGIT_EMS)
            .stem_v(80.0)
            .font_file2(outlines);
        pdf.stream(outlines, &subsetter::subset(dejavu::sans::regular(), 0, &self.glyphs)?);
        Ok(pdf.finish())
    }

    fn trace(&mut self, points: impl IntoIterator<Item = BackendCoord>) {
        for (index, (x, y)) in points.into_iter().enumerate() {
            match index {
                0 => self.content.move_to(x as f32, y as f32),
                _ => self.content.line_to(x as f32, y as f32),
            };
        }
    }

    /// Draws the path that `shape` traces.
    fn paint(
        &mut self,
        style: &impl BackendStyle,
        fill: bool,
        shape: impl FnOnce(&mut Self),
    ) -> Drawn {
        if style.color().alpha > 0.0 {
            let (red, green, blue) = style.color().rgb;
            let [red, green, blue] = [red, green, blue].map(|level| f32::from(level) / 255.0);
            self.content.set_fill_rgb(red, green, blue).set_stroke_rgb(red, green, blue);
            self.content.set_line_width(style.stroke_width() as f32);
            shape(self);
            if fill {
                self.content.fill_nonzero()
            } else {
                self.content.stroke()
            };
        }
        Ok(())
    }
}

impl DrawingBackend for &mut Sheet {
    type ErrorType = Infallible;

    fn get_size(&self) -> (u32, u32) {
        self.size
    }

    fn ensure_prepared(&mut self) -> Drawn {
        Ok(())
    }

    fn present(&mut self) -> Drawn {
        Ok(())
    }

    fn draw_pixel(&mut self, (x, y): BackendCoord, colour: BackendColor) -> Drawn {
        self.draw_rect((x, y), (x + 1, y + 1), &colour, true)
    }

    fn draw_line<S: BackendStyle>(
        &mut self,
        from: BackendCoord,
        to: BackendCoord,
        style: &S,
    ) -> Drawn {
        self.draw_path([from, to], style)
    }

    fn draw_rect<S: BackendStyle>(
        &mut self,
        a: BackendCoord,
        b: BackendCoord,
        style: &S,
        fill: bool,
    ) -> Drawn {
        self.paint(style, fill, |sheet| sheet.trace([a, (b.0, a.1), b, (a.0, b.1), a]))
    }

    fn draw_path<S: BackendStyle, I: IntoIterator<Item = BackendCoord>>(
        &mut self,
        path: I,
        style: &S,
    ) -> Drawn {
        self.paint(style, false, |sheet| sheet.trace(path))
    }

    fn fill_polygon<S: BackendStyle, I: IntoIterator<Item = BackendCoord>>(
        &mut self,
        corners: I,
        style: &S,
    ) -> Drawn {
        self.paint(style, true, |sheet| sheet.trace(corners))
    }

    /// As four cubic arcs.
    fn draw_circle<S: BackendStyle>(
        &mut self,
        (x, y): BackendCoord,
        radius: u32,
        style: &S,
        fill: bool,
    ) -> Drawn {
        const HANDLE: f32 = 0.5523;
        let (x, y, mut dx, mut dy) = (x as f32, y as f32, radius as f32, 0.0);
        self.paint(style, fill, |Sheet { content, .. }| {
            content.move_to(x + dx, y);
            for _ in 0..4 {
                let (x1, y1) = (x + dx - HANDLE * dy, y + dy + HANDLE * dx);
                let (x2, y2) = (x - dy + HANDLE * dx, y + dx + HANDLE * dy);
                (dx, dy) = (-dy, dx);
                content.cubic_to(x1, y1, x2, y2, x + dx, y + dy);
            }
        })
    }

    fn draw_text<S: BackendTextStyle>(
        &mut self,
        text: &str,
        style: &S,
        (x, y): BackendCoord,
    ) -> Drawn {
        let (mut codes, mut ems) = (Vec::new(), 0.0);
        for letter in text.chars() {
            let glyph = self.face.glyph_index(letter).unwrap_or(GlyphId(0));
            let width = f32::from(self.face.glyph_hor_advance(glyph).unwrap_or(0))
                / f32::from(self.face.units_per_em());
            let code = self.glyphs.remap(glyph.0);
            self.letters.insert(code, (letter, width));
            codes.extend(code.to_be_bytes());
            ems += width;
        }
        let (size, anchor) = (style.size() as f32 / LINE_EMS, style.anchor());
        let along = -size
            * ems
            * match anchor.h_pos {
                HPos::Left => 0.0,
                HPos::Center => 0.5,
                HPos::Right => 1.0,
            };
        let down = size
            * DIGIT_EMS
            * match anchor.v_pos {
                VPos::Top => 1.0,
                VPos::Center => 0.5,
                VPos::Bottom => 0.0,
            };
        let (cos, sin) = match style.transform() {
            FontTransform::None => (1.0, 0.0),
            FontTransform::Rotate90 => (0.0, 1.0),
            FontTransform::Rotate180 => (-1.0, 0.0),
            FontTransform::Rotate270 => (0.0, -1.0),
        };
        let (x, y) = (x as f32 + along * cos - down * sin, y as f32 + along * sin + down * cos);
        self.content.set_fill_gray(0.0).begin_text().set_font(RESOURCE, size);
        self.content.set_text_matrix([cos, sin, sin, -cos, x, y]).show(Str(&codes)).end_text();
        Ok(())
    }
}
