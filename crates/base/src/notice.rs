//! Notes and warnings: what the user should hear of, though the work goes on.

use std::sync::OnceLock;

static LISTENER: OnceLock<fn(&str)> = OnceLock::new();

/// Passes every later notice to `listener`, as a line to show. The first listener stays. Without
/// one, notices are dropped.
pub fn listen(listener: fn(&str)) {
    LISTENER.get_or_init(|| listener);
}

/// Says how the input was read, where that is not plain.
pub fn note(message: impl AsRef<str>) {
    tell("note", message.as_ref());
}

/// Says why the result may not be what the user wants.
pub fn warn(message: impl AsRef<str>) {
    tell("warning", message.as_ref());
}

fn tell(kind: &str, message: &str) {
    if let Some(listener) = LISTENER.get() {
        listener(&format!("{kind}: {message}"));
    }
}
