//! The search, on streams whose frames are known.
