// Node's built-in modules. They are imported with the `node:` prefix, and are never a dependency.
import {
  createPackage,
  type ExternalPackage,
  type PackageDescriptor,
  type PackageRefkeys,
} from "./create-package.js";

function builtin<const T extends PackageDescriptor>(
  name: string,
  descriptor: T,
): PackageRefkeys<T> & ExternalPackage {
  return createPackage({ name: `node:${name}`, version: "*", builtin: true, descriptor });
}

/** Turns a list of words into a list whose type still has each of them. */
type Words<T extends string, TFound = never> = T extends `${infer TFirst} ${infer TRest}`
  ? Words<TRest, TFound | TFirst>
  : TFound | T;

function words<const T extends string[]>(...lines: T): Words<T[number]>[];
function words(...lines: string[]): string[] {
  return lines.flatMap((line) => line.split(" "));
}

/** `node:assert` */
export const assert = builtin("assert", {
  ".": {
    default: "assert",
    named: words(
      "AssertionError deepEqual deepStrictEqual doesNotMatch doesNotReject doesNotThrow equal fail",
      "ifError match notDeepStrictEqual notEqual notStrictEqual ok rejects strictEqual throws",
    ),
  },
});

/** `node:buffer` */
export const buffer = builtin("buffer", {
  ".": { default: "buffer", named: words("Blob Buffer File atob btoa constants isAscii isUtf8") },
});

/** `node:child_process` */
export const childProcess = builtin("child_process", {
  ".": {
    default: "childProcess",
    named: words("ChildProcess exec execFile execFileSync execSync fork spawn spawnSync"),
  },
});

/** `node:crypto` */
export const crypto = builtin("crypto", {
  ".": {
    default: "crypto",
    named: words(
      "createCipheriv createDecipheriv createHash createHmac createPrivateKey createPublicKey",
      "createSign createVerify generateKeyPair generateKeyPairSync pbkdf2 randomBytes randomInt",
      "randomUUID scrypt sign subtle timingSafeEqual verify webcrypto",
    ),
  },
});

/** `node:events` */
export const events = builtin("events", { ".": { default: "events", named: words("EventEmitter on once") } });

/** `node:fs` */
export const fs = builtin("fs", {
  ".": {
    default: "fs",
    named: words(
      "access accessSync appendFile appendFileSync chmod chmodSync chown chownSync close closeSync",
      "constants copyFile copyFileSync cp cpSync createReadStream createWriteStream exists",
      "existsSync fchmod fchmodSync fchown fchownSync fdatasync fdatasyncSync fstat fstatSync fsync",
      "fsyncSync ftruncate ftruncateSync futimes futimesSync glob globSync lchmod lchmodSync lchown",
      "lchownSync link linkSync lstat lstatSync lutimes lutimesSync mkdir mkdirSync mkdtemp",
      "mkdtempSync open openAsBlob openSync opendir opendirSync read readFile readFileSync readSync",
      "readdir readdirSync readlink readlinkSync readv readvSync realpath realpathSync rename",
      "renameSync rm rmSync rmdir rmdirSync stat statSync statfs statfsSync symlink symlinkSync",
      "truncate truncateSync unlink unlinkSync unwatchFile utimes utimesSync watch watchFile write",
      "writeFile writeFileSync writeSync writev writevSync",
    ),
  },
  "./promises": {
    default: "fs",
    named: words(
      "access appendFile chmod chown constants copyFile cp glob lchmod lchown link lstat lutimes",
      "mkdir mkdtemp open opendir readFile readdir readlink realpath rename rm rmdir stat statfs",
      "symlink truncate unlink utimes watch writeFile",
    ),
  },
});

/** `node:http` */
export const http = builtin("http", {
  ".": {
    default: "http",
    named: words("Agent IncomingMessage METHODS STATUS_CODES Server ServerResponse createServer get request"),
  },
});

/** `node:https` */
export const https = builtin("https", {
  ".": { default: "https", named: words("Agent Server createServer get request") },
});

/** `node:os` */
export const os = builtin("os", {
  ".": {
    default: "os",
    named: words(
      "EOL arch availableParallelism cpus freemem homedir hostname platform release tmpdir totalmem",
      "type userInfo",
    ),
  },
});

/** `node:path` */
export const path = builtin("path", {
  ".": {
    default: "path",
    named: words(
      "basename delimiter dirname extname format isAbsolute join matchesGlob normalize parse posix",
      "relative resolve sep toNamespacedPath win32",
    ),
  },
});

/** `node:process` */
export const process = builtin("process", {
  ".": {
    default: "process",
    named: words("argv cwd env exit hrtime nextTick pid platform stderr stdin stdout"),
  },
});

/** `node:readline` */
export const readline = builtin("readline", {
  ".": { default: "readline", named: words("createInterface") },
  "./promises": { default: "readline", named: words("createInterface") },
});

/** `node:stream` */
export const stream = builtin("stream", {
  ".": {
    default: "stream",
    named: words("Duplex PassThrough Readable Transform Writable finished pipeline"),
  },
  "./promises": { default: "stream", named: words("finished pipeline") },
});

/** `node:test` */
export const test = builtin("test", {
  ".": { default: "test", named: words("after afterEach before beforeEach describe it mock test") },
});

/** `node:timers` */
export const timers = builtin("timers", {
  ".": {
    default: "timers",
    named: words("clearImmediate clearInterval clearTimeout setImmediate setInterval setTimeout"),
  },
  "./promises": { default: "timers", named: words("setImmediate setInterval setTimeout") },
});

/** `node:url` */
export const url = builtin("url", {
  ".": { default: "url", named: words("URL URLSearchParams fileURLToPath pathToFileURL") },
});

/** `node:util` */
export const util = builtin("util", {
  ".": {
    default: "util",
    named: words(
      "MIMEParams MIMEType TextDecoder TextEncoder aborted callbackify debug debuglog deprecate",
      "format formatWithOptions getSystemErrorMap getSystemErrorName inherits inspect",
      "isDeepStrictEqual parseArgs parseEnv promisify stripVTControlCharacters styleText toUSVString",
      "transferableAbortController transferableAbortSignal types",
    ),
  },
});

/** `node:zlib` */
export const zlib = builtin("zlib", {
  ".": {
    default: "zlib",
    named: words(
      "brotliCompress brotliDecompress createGunzip createGzip deflate deflateSync gunzip gunzipSync",
      "gzip gzipSync inflate inflateSync",
    ),
  },
});
