/** The systems and architectures that go/build knows, with those of later releases. */
const PLATFORMS =
  "aix|android|darwin|dragonfly|freebsd|hurd|illumos|ios|js|linux|nacl|netbsd|openbsd|plan9|solaris|wasip1|windows|zos|" +
  "386|amd64|amd64p32|arm|armbe|arm64|arm64be|loong64|mips|mipsle|mips64|mips64le|mips64p32|mips64p32le|ppc|ppc64|" +
  "ppc64le|riscv|riscv64|s390|s390x|sparc|sparc64|wasm";

const MEANINGFUL_END = new RegExp(`_(?:test|${PLATFORMS})$`);

/** The nearest name of a file that is part of every build. A module's files may have few characters but letters. */
export function legalFileName(stem: string): string {
  const name = stem.replace(/[^\p{L}\d_-]/gu, "_").replace(/^[_-]+/, "") || "x";
  return MEANINGFUL_END.test(name) ? `${name}_` : name;
}

/** Directories that the go command treats apart, or that Windows cannot hold. */
const MEANINGFUL_DIRECTORY =
  /^(?:main|init|internal|testdata|vendor|documentation|con|prn|aux|nul|com\d|lpt\d|v\d+)$/;

/** The nearest name that a package and its directory may both have, and that any other package can import. */
export function legalDirectoryName(given: string): string {
  const name = given
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[^a-z\d]/g, "")
    .slice(0, 200);
  return /^[a-z]/.test(name) ? (MEANINGFUL_DIRECTORY.test(name) ? `${name}pkg` : name) : `x${name}`;
}
