//! Output that appears whole or not at all.

use crate::{Error, Result};
use std::{
    fs,
    io::{self, BufWriter, Seek, SeekFrom, Write},
    path::{Path, PathBuf},
};
use tempfile::TempPath;

/// A file that takes its name only on [`commit`](Self::commit). Dropping it leaves nothing.
///
/// A pipe or a device, which a rename would destroy, is written directly.
pub struct PendingFile {
    writer: BufWriter<fs::File>,
    staged: Option<TempPath>,
    path: PathBuf,
}

impl PendingFile {
    /// Starts the file, and makes its directory if need be.
    pub fn create(path: &Path) -> Result<Self> {
        Self::open(path).map_err(|cause| Error::file("write", path, &cause))
    }

    /// A file that has its name from the start, for a stream that only an interrupt may end.
    pub fn live(path: &Path) -> Result<Self> {
        let directory = path.parent().map_or(Ok(()), fs::create_dir_all);
        let file = directory.and_then(|()| fs::File::create(path));
        let file = file.map_err(|cause| Error::file("write", path, &cause))?;
        Ok(Self { writer: BufWriter::new(file), staged: None, path: path.to_owned() })
    }

    fn open(path: &Path) -> io::Result<Self> {
        if fs::metadata(path).is_ok_and(|found| !found.is_file()) {
            let writer = BufWriter::new(fs::OpenOptions::new().write(true).open(path)?);
            return Ok(Self { writer, staged: None, path: path.to_owned() });
        }
        if path.as_os_str().as_encoded_bytes().ends_with(b"/") {
            return Err(io::ErrorKind::IsADirectory.into());
        }
        // Write through a symbolic link, not over it.
        let path = resolved(path)?;
        let directory = path.parent().unwrap_or(Path::new("."));
        fs::create_dir_all(directory)?;
        // Unlike `tempfile_in`, this leaves the permissions to the user's umask.
        let (file, staged) = tempfile::Builder::new()
            .prefix(".chipwright-")
            .suffix(".partial")
            .make_in(directory, |name| fs::File::create_new(name))?
            .into_parts();
        if let Ok(earlier) = fs::metadata(&path) {
            // Some file systems have no permissions, and refuse this.
            let _ = file.set_permissions(earlier.permissions());
        }
        Ok(Self { writer: BufWriter::new(file), staged: Some(staged), path })
    }

    /// Describes a failed write to this file.
    pub fn error(&self, cause: &io::Error) -> Error {
        Error::file("write", &self.path, cause)
    }

    /// Puts what has been written on the disk, which may only then say that it is full.
    fn settle(&mut self) -> Result<()> {
        let flushed = self.writer.flush();
        let sync =
            |()| if self.staged.is_some() { self.writer.get_ref().sync_data() } else { Ok(()) };
        flushed.and_then(sync).map_err(|cause| self.error(&cause))
    }

    fn rename(mut self) -> Result<()> {
        let Some(staged) = self.staged.take() else { return Ok(()) };
        staged.persist(&self.path).map_err(|failure| self.error(&failure.error))
    }

    /// Gives the file its name, replacing any earlier one.
    pub fn commit(mut self) -> Result<()> {
        self.settle()?;
        self.rename()
    }
}

impl Write for PendingFile {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.writer.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.writer.flush()
    }
}

impl Seek for PendingFile {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        self.writer.seek(to)
    }
}

/// `path` with no link and no `..`, as far as it exists.
fn resolved(path: &Path) -> io::Result<PathBuf> {
    let target = fs::read_link(path).ok().filter(|_| !path.exists());
    let path = std::path::absolute(target.map_or(path.to_owned(), |to| path.with_file_name(to)))?;
    let within = |known: &Path| {
        Some(fs::canonicalize(known).ok()?.iter().chain(path.strip_prefix(known).ok()?).collect())
    };
    Ok(path.ancestors().find_map(within).unwrap_or_else(|| path.clone()))
}

/// Whether both outputs are given and are one file, however they are spelt.
pub fn collide(first: Option<&Path>, second: Option<&Path>) -> bool {
    let [first, second] = [first, second].map(|path| resolved(path?).ok());
    first.is_some() && first == second
}

/// Writes one file.
pub fn write(path: &Path, contents: impl AsRef<[u8]>) -> Result<()> {
    write_all([(path, contents)])
}

/// Writes several files. None takes its name until all have been written. The first is the main
/// one: whenever it exists, the others belong to it, even if the program is killed.
pub fn write_all<P: AsRef<Path>, C: AsRef<[u8]>>(
    files: impl IntoIterator<Item = (P, C)>,
) -> Result<()> {
    let mut pending = Vec::new();
    for (path, contents) in files {
        let mut file = PendingFile::create(path.as_ref())?;
        file.write_all(contents.as_ref()).map_err(|cause| file.error(&cause))?;
        file.settle()?;
        pending.push(file);
    }
    if let [main, _, ..] = &pending[..]
        && main.staged.is_some()
        && main.path.exists()
    {
        fs::remove_file(&main.path).map_err(|cause| main.error(&cause))?;
    }
    pending.into_iter().rev().try_for_each(PendingFile::rename)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_failure_leaves_earlier_files_as_they_were() {
        let dir = tempfile::tempdir().unwrap();
        let (kept, blocked) = (dir.path().join("a"), dir.path().join("b"));
        write(&kept, "old").unwrap();
        fs::create_dir(&blocked).unwrap();
        assert!(write_all([(&kept, "new"), (&blocked, "new")]).is_err());
        assert_eq!(fs::read_to_string(&kept).unwrap(), "old");
        assert_eq!(fs::read_dir(dir.path()).unwrap().count(), 2);
    }

    #[test]
    fn a_file_keeps_its_links_and_its_permissions() {
        use std::os::unix::fs::{PermissionsExt, symlink};
        let dir = tempfile::tempdir().unwrap();
        let [link, target] = ["link", "target"].map(|name| dir.path().join(name));
        symlink("target", &link).unwrap();
        assert!(collide(Some(&link), Some(&dir.path().join("./target"))));
        assert!(!collide(None, None) && !collide(Some(&link), Some(&dir.path().join("other"))));
        write(&link, "first").unwrap();
        fs::set_permissions(&target, fs::Permissions::from_mode(0o600)).unwrap();
        write(&link, "second").unwrap();
        assert!(link.is_symlink() && fs::read_to_string(&target).unwrap() == "second");
        assert_eq!(fs::metadata(&target).unwrap().permissions().mode() & 0o777, 0o600);
        assert!(write(&dir.path().join("target/"), "third").is_err());
        PendingFile::live(&dir.path().join("new/live")).unwrap();
    }
}
