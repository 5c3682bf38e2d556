//! The user's cache of built things, safe against concurrent and killed runs.

use crate::{Error, Result, program};
use sha2::{Digest, Sha256};
use std::{
    fs,
    io::Write,
    path::{Path, PathBuf},
    time::SystemTime,
};
use walkdir::WalkDir;

/// The file whose presence marks an entry as whole.
const DONE: &str = ".done";

/// The cache's directory: `CHIPWRIGHT_CACHE`, or else `chipwright` in the platform's cache.
pub fn root() -> Result<PathBuf> {
    let chosen = program::setting("CHIPWRIGHT_CACHE").map(PathBuf::from);
    let path = chosen
        .or_else(|| directories::BaseDirs::new().map(|dirs| dirs.cache_dir().join("chipwright")))
        .ok_or_else(|| {
            Error::tool("there is no home directory for the cache")
                .help("set CHIPWRIGHT_CACHE to a directory")
        })?;
    std::path::absolute(&path).map_err(|cause| Error::file("find", &path, &cause))
}

/// Names an entry after everything that it is made from.
pub fn key<T: AsRef<[u8]>>(inputs: impl IntoIterator<Item = T>) -> String {
    let mut hash = Sha256::new();
    for input in inputs {
        hash.update((input.as_ref().len() as u64).to_le_bytes());
        hash.update(input);
    }
    hash.finalize()[..16].iter().map(|byte| format!("{byte:02x}")).collect()
}

/// Whether [`entry`] has finished making `directory`.
pub fn is_whole(directory: &Path) -> bool {
    directory.join(DONE).is_file()
}

fn lock_of(directory: &Path) -> PathBuf {
    let mut name = directory.as_os_str().to_owned();
    name.push(".lock");
    name.into()
}

/// A directory that [`entry`] has made, or has begun to.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Entry {
    /// Where it is.
    pub directory: PathBuf,
    /// The size of its files.
    pub bytes: u64,
    /// When it was last used.
    pub used: SystemTime,
}

impl Entry {
    /// Those in the folder `kind`. Each has a lock beside it, so nothing of the user's own is among them.
    pub fn all_in(kind: &Path) -> Vec<Self> {
        let entry = |directory: PathBuf| {
            let dated = [directory.join(DONE), directory.clone()].map(fs::metadata);
            let used = dated.into_iter().flatten().next()?.modified().ok()?;
            let files = WalkDir::new(&directory).into_iter().flatten().flat_map(|it| it.metadata());
            Some(Self {
                bytes: files.filter(fs::Metadata::is_file).map(|it| it.len()).sum(),
                used,
                directory,
            })
        };
        let paths = fs::read_dir(kind).into_iter().flatten().flatten().map(|it| it.path());
        paths.filter(|path| path.is_dir() && lock_of(path).is_file()).filter_map(entry).collect()
    }

    /// Removes it, unless it is being made. Returns whether it has gone.
    pub fn remove(&self) -> Result<bool> {
        let failed = |cause| Error::file("remove", &self.directory, &cause);
        let lock = fs::File::create(lock_of(&self.directory)).map_err(failed)?;
        if lock.try_lock().is_err() {
            return Ok(false);
        }
        // Without its mark, an entry that is half removed counts as never made.
        if is_whole(&self.directory) {
            fs::remove_file(self.directory.join(DONE)).map_err(failed)?;
        }
        fs::remove_dir_all(&self.directory).map(|()| true).map_err(failed)
    }
}

/// Fails if a file in `directory` could have been cut short for want of room. yosys, nextpnr and
/// the packers do not check their writes, and so succeed on a full disk.
fn prove_room(directory: &Path) -> std::io::Result<()> {
    // More than a tool frees by removing its temporary files.
    const SPARE_BYTES: usize = 1 << 20;
    let sizes = fs::read_dir(directory)?.map(|entry| Ok(entry?.metadata()?.len()));
    let largest = sizes.collect::<std::io::Result<Vec<u64>>>()?.into_iter().max().unwrap_or(0);
    let mut probe = tempfile::tempfile_in(directory)?;
    probe.write_all(&vec![1; SPARE_BYTES])?;
    // A file that met a limit on size is exactly that large.
    probe.set_len(largest + 1)
}

/// Makes sure that `directory` is whole, calling `make` on it, emptied, if it is not.
///
/// A second caller waits for the first and takes its result. What a failed `make` leaves, such as
/// a log, stays until the next try.
pub fn entry(directory: &Path, make: impl FnOnce(&Path) -> Result<()>) -> Result<()> {
    if is_whole(directory) {
        // The mark's date is that of the entry's last use. A cache that cannot be written still serves.
        let _ = fs::File::open(directory.join(DONE))
            .and_then(|mark| mark.set_modified(SystemTime::now()));
        return Ok(());
    }
    let failed = |cause: std::io::Error| {
        Error::tool(format!("cannot write to the cache at {}", directory.display()))
            .because(cause)
            .help("free some space, or set CHIPWRIGHT_CACHE to another directory")
    };
    // Only the holder of the lock may touch the directory itself.
    directory.parent().map_or(Ok(()), fs::create_dir_all).map_err(failed)?;
    let lock = fs::File::create(lock_of(directory)).map_err(failed)?;
    lock.lock().map_err(failed)?;
    if is_whole(directory) {
        return Ok(());
    }
    fs::create_dir_all(directory).map_err(failed)?;
    fs::remove_dir_all(directory).and_then(|()| fs::create_dir(directory)).map_err(failed)?;
    make(directory)?;
    prove_room(directory).map_err(failed)?;
    fs::write(directory.join(DONE), "").map_err(failed)
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::sync::atomic::{AtomicUsize, Ordering};

    #[test]
    fn an_entry_is_made_once_and_a_failed_one_again_from_nothing() {
        let root = tempfile::tempdir().unwrap();
        let directory = root.path().join("kind/key");
        let broken = entry(&directory, |dir| {
            fs::write(dir.join("half"), "").unwrap();
            Err(Error::tool("broke"))
        });
        assert!(broken.is_err() && !is_whole(&directory));

        let made = AtomicUsize::new(0);
        let make = |dir: &Path| {
            assert!(!dir.join("half").exists());
            made.fetch_add(1, Ordering::SeqCst);
            Ok(())
        };
        std::thread::scope(|scope| {
            for _ in 0..4 {
                scope.spawn(|| entry(&directory, make).unwrap());
            }
        });
        assert_eq!(made.into_inner(), 1);
    }

    #[test]
    fn callers_may_start_a_new_entry_together() {
        let (root, start) = (tempfile::tempdir().unwrap(), std::sync::Barrier::new(8));
        let make_all = || {
            let make = |key: usize| {
                start.wait();
                entry(&root.path().join(key.to_string()), |_| Ok(()))
            };
            (0..100).filter_map(|key| make(key).err()).collect::<Vec<_>>()
        };
        std::thread::scope(|scope| {
            for _ in 0..8 {
                scope.spawn(|| assert_eq!(make_all(), []));
            }
        });
    }

    #[test]
    fn keys_tell_where_one_input_ends() {
        assert_ne!(key(["ab", "c"]), key(["a", "bc"]));
    }
}
