//! What joins the cores of a chain's stages into one.

mod escort;
mod gearbox;
mod series;

pub use escort::Escort;
pub use gearbox::Gearbox;
pub use series::Series;
