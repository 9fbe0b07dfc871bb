// The exported names of the common packages of the standard library, as of Go 1.19.

/** The names of each package, with white space between them. */
export const STANDARD_NAMES = {
  bufio: `ErrAdvanceTooFar ErrBadReadCount ErrBufferFull ErrFinalToken ErrInvalidUnreadByte
ErrInvalidUnreadRune ErrNegativeAdvance ErrNegativeCount ErrTooLong MaxScanTokenSize NewReadWriter
NewReader NewReaderSize NewScanner NewWriter NewWriterSize ReadWriter Reader ScanBytes ScanLines
ScanRunes ScanWords Scanner SplitFunc Writer`,
  bytes: `Buffer Compare Contains ContainsAny ContainsRune Count Cut Equal EqualFold ErrTooLarge Fields
FieldsFunc HasPrefix HasSuffix Index IndexAny IndexByte IndexFunc IndexRune Join LastIndex
LastIndexAny LastIndexByte LastIndexFunc Map MinRead NewBuffer NewBufferString NewReader Reader
Repeat Replace ReplaceAll Runes Split SplitAfter SplitAfterN SplitN Title ToLower ToLowerSpecial
ToTitle ToTitleSpecial ToUpper ToUpperSpecial ToValidUTF8 Trim TrimFunc TrimLeft TrimLeftFunc
TrimPrefix TrimRight TrimRightFunc TrimSpace TrimSuffix`,
  context: `Background CancelFunc Canceled Context DeadlineExceeded TODO WithCancel WithDeadline WithTimeout
WithValue`,
  "crypto/rand": `Int Prime Read Reader`,
  "crypto/sha256": `BlockSize New New224 Size Size224 Sum224 Sum256`,
  "database/sql": `ColumnType Conn DB DBStats Drivers ErrConnDone ErrNoRows ErrTxDone IsolationLevel LevelDefault
LevelLinearizable LevelReadCommitted LevelReadUncommitted LevelRepeatableRead LevelSerializable
LevelSnapshot LevelWriteCommitted Named NamedArg NullBool NullByte NullFloat64 NullInt16 NullInt32
NullInt64 NullString NullTime Open OpenDB Out RawBytes Register Result Row Rows Scanner Stmt Tx
TxOptions`,
  embed: `FS`,
  encoding: `BinaryMarshaler BinaryUnmarshaler TextMarshaler TextUnmarshaler`,
  "encoding/base64": `CorruptInputError Encoding NewDecoder NewEncoder NewEncoding NoPadding RawStdEncoding RawURLEncoding
StdEncoding StdPadding URLEncoding`,
  "encoding/hex": `Decode DecodeString DecodedLen Dump Dumper Encode EncodeToString EncodedLen ErrLength
InvalidByteError NewDecoder NewEncoder`,
  "encoding/json": `Compact Decoder Delim Encoder HTMLEscape Indent InvalidUTF8Error InvalidUnmarshalError Marshal
MarshalIndent Marshaler MarshalerError NewDecoder NewEncoder Number RawMessage SyntaxError Token
Unmarshal UnmarshalFieldError UnmarshalTypeError Unmarshaler UnsupportedTypeError
UnsupportedValueError Valid`,
  "encoding/xml": `Attr CharData Comment CopyToken Decoder Directive Encoder EndElement Escape EscapeText HTMLAutoClose
HTMLEntity Header Marshal MarshalIndent Marshaler MarshalerAttr Name NewDecoder NewEncoder
NewTokenDecoder ProcInst StartElement SyntaxError TagPathError Token TokenReader Unmarshal
UnmarshalError Unmarshaler UnmarshalerAttr UnsupportedTypeError`,
  errors: `As Is New Unwrap`,
  flag: `Arg Args Bool BoolVar CommandLine ContinueOnError Duration DurationVar ErrHelp ErrorHandling
ExitOnError Flag FlagSet Float64 Float64Var Func Getter Int Int64 Int64Var IntVar Lookup NArg NFlag
NewFlagSet PanicOnError Parse Parsed PrintDefaults Set String StringVar TextVar Uint Uint64 Uint64Var
UintVar UnquoteUsage Usage Value Var Visit VisitAll`,
  fmt: `Append Appendf Appendln Errorf Formatter Fprint Fprintf Fprintln Fscan Fscanf Fscanln GoStringer
Print Printf Println Scan ScanState Scanf Scanln Scanner Sprint Sprintf Sprintln Sscan Sscanf Sscanln
State Stringer`,
  "html/template": `CSS ErrAmbigContext ErrBadHTML ErrBranchEnd ErrEndContext ErrNoSuchTemplate ErrOutputContext
ErrPartialCharset ErrPartialEscape ErrPredefinedEscaper ErrRangeLoopReentry ErrSlashAmbig Error
ErrorCode FuncMap HTML HTMLAttr HTMLEscape HTMLEscapeString HTMLEscaper IsTrue JS JSEscape
JSEscapeString JSEscaper JSStr Must New OK ParseFS ParseFiles ParseGlob Srcset Template URL
URLQueryEscaper`,
  io: `ByteReader ByteScanner ByteWriter Closer Copy CopyBuffer CopyN Discard EOF ErrClosedPipe
ErrNoProgress ErrShortBuffer ErrShortWrite ErrUnexpectedEOF LimitReader LimitedReader MultiReader
MultiWriter NewSectionReader NopCloser Pipe PipeReader PipeWriter ReadAll ReadAtLeast ReadCloser
ReadFull ReadSeekCloser ReadSeeker ReadWriteCloser ReadWriteSeeker ReadWriter Reader ReaderAt
ReaderFrom RuneReader RuneScanner SectionReader SeekCurrent SeekEnd SeekStart Seeker StringWriter
TeeReader WriteCloser WriteSeeker WriteString Writer WriterAt WriterTo`,
  "io/fs": `DirEntry ErrClosed ErrExist ErrInvalid ErrNotExist ErrPermission FS File FileInfo FileInfoToDirEntry
FileMode Glob GlobFS ModeAppend ModeCharDevice ModeDevice ModeDir ModeExclusive ModeIrregular
ModeNamedPipe ModePerm ModeSetgid ModeSetuid ModeSocket ModeSticky ModeSymlink ModeTemporary ModeType
PathError ReadDir ReadDirFS ReadDirFile ReadFile ReadFileFS SkipDir Stat StatFS Sub SubFS ValidPath
WalkDir WalkDirFunc`,
  log: `Default Fatal Fatalf Fatalln Flags LUTC Ldate Llongfile Lmicroseconds Lmsgprefix Logger Lshortfile
LstdFlags Ltime New Output Panic Panicf Panicln Prefix Print Printf Println SetFlags SetOutput
SetPrefix Writer`,
  math: `Abs Acos Acosh Asin Asinh Atan Atan2 Atanh Cbrt Ceil Copysign Cos Cosh Dim E Erf Erfc Erfcinv Erfinv
Exp Exp2 Expm1 FMA Float32bits Float32frombits Float64bits Float64frombits Floor Frexp Gamma Hypot
Ilogb Inf IsInf IsNaN J0 J1 Jn Ldexp Lgamma Ln10 Ln2 Log Log10 Log10E Log1p Log2 Log2E Logb Max
MaxFloat32 MaxFloat64 MaxInt MaxInt16 MaxInt32 MaxInt64 MaxInt8 MaxUint MaxUint16 MaxUint32 MaxUint64
MaxUint8 Min MinInt MinInt16 MinInt32 MinInt64 MinInt8 Mod Modf NaN Nextafter Nextafter32 Phi Pi Pow
Pow10 Remainder Round RoundToEven Signbit Sin Sincos Sinh SmallestNonzeroFloat32
SmallestNonzeroFloat64 Sqrt Sqrt2 SqrtE SqrtPhi SqrtPi Tan Tanh Trunc Y0 Y1 Yn`,
  "math/big": `Above Accuracy AwayFromZero Below ErrNaN Exact Float Int Jacobi MaxBase MaxExp MaxPrec MinExp
NewFloat NewInt NewRat ParseFloat Rat RoundingMode ToNearestAway ToNearestEven ToNegativeInf
ToPositiveInf ToZero Word`,
  "math/rand": `ExpFloat64 Float32 Float64 Int Int31 Int31n Int63 Int63n Intn New NewSource NewZipf NormFloat64 Perm
Rand Read Seed Shuffle Source Source64 Uint32 Uint64 Zipf`,
  mime: `AddExtensionType BEncoding ErrInvalidMediaParameter ExtensionsByType FormatMediaType ParseMediaType
QEncoding TypeByExtension WordDecoder WordEncoder`,
  "mime/multipart": `ErrMessageTooLarge File FileHeader Form NewReader NewWriter Part Reader Writer`,
  net: `Addr AddrError Buffers CIDRMask Conn DNSConfigError DNSError DefaultResolver Dial DialIP DialTCP
DialTimeout DialUDP DialUnix Dialer ErrClosed ErrWriteToConnected Error FileConn FileListener
FilePacketConn FlagBroadcast FlagLoopback FlagMulticast FlagPointToPoint FlagUp Flags HardwareAddr IP
IPAddr IPConn IPMask IPNet IPv4 IPv4Mask IPv4allrouter IPv4allsys IPv4bcast IPv4len IPv4zero
IPv6interfacelocalallnodes IPv6len IPv6linklocalallnodes IPv6linklocalallrouters IPv6loopback
IPv6unspecified IPv6zero Interface InterfaceAddrs InterfaceByIndex InterfaceByName Interfaces
InvalidAddrError JoinHostPort Listen ListenConfig ListenIP ListenMulticastUDP ListenPacket ListenTCP
ListenUDP ListenUnix ListenUnixgram Listener LookupAddr LookupCNAME LookupHost LookupIP LookupMX
LookupNS LookupPort LookupSRV LookupTXT MX NS OpError PacketConn ParseCIDR ParseError ParseIP
ParseMAC Pipe ResolveIPAddr ResolveTCPAddr ResolveUDPAddr ResolveUnixAddr Resolver SRV SplitHostPort
TCPAddr TCPAddrFromAddrPort TCPConn TCPListener UDPAddr UDPAddrFromAddrPort UDPConn UnixAddr UnixConn
UnixListener UnknownNetworkError`,
  "net/http": `AllowQuerySemicolons CanonicalHeaderKey Client CloseNotifier ConnState Cookie CookieJar DefaultClient
DefaultMaxHeaderBytes DefaultMaxIdleConnsPerHost DefaultServeMux DefaultTransport DetectContentType
Dir ErrAbortHandler ErrBodyNotAllowed ErrBodyReadAfterClose ErrContentLength ErrHandlerTimeout
ErrHeaderTooLong ErrHijacked ErrLineTooLong ErrMissingBoundary ErrMissingContentLength ErrMissingFile
ErrNoCookie ErrNoLocation ErrNotMultipart ErrNotSupported ErrServerClosed ErrShortBody
ErrSkipAltProtocol ErrUnexpectedTrailer ErrUseLastResponse ErrWriteAfterFlush Error FS File
FileServer FileSystem Flusher Get Handle HandleFunc Handler HandlerFunc Head Header Hijacker
ListenAndServe ListenAndServeTLS LocalAddrContextKey MaxBytesError MaxBytesHandler MaxBytesReader
MethodConnect MethodDelete MethodGet MethodHead MethodOptions MethodPatch MethodPost MethodPut
MethodTrace NewFileTransport NewRequest NewRequestWithContext NewServeMux NoBody NotFound
NotFoundHandler ParseHTTPVersion ParseTime Post PostForm ProtocolError ProxyFromEnvironment ProxyURL
PushOptions Pusher ReadRequest ReadResponse Redirect RedirectHandler Request Response ResponseWriter
RoundTripper SameSite SameSiteDefaultMode SameSiteLaxMode SameSiteNoneMode SameSiteStrictMode Serve
ServeContent ServeFile ServeMux ServeTLS Server ServerContextKey SetCookie StateActive StateClosed
StateHijacked StateIdle StateNew StatusAccepted StatusAlreadyReported StatusBadGateway
StatusBadRequest StatusConflict StatusContinue StatusCreated StatusEarlyHints StatusExpectationFailed
StatusFailedDependency StatusForbidden StatusFound StatusGatewayTimeout StatusGone
StatusHTTPVersionNotSupported StatusIMUsed StatusInsufficientStorage StatusInternalServerError
StatusLengthRequired StatusLocked StatusLoopDetected StatusMethodNotAllowed StatusMisdirectedRequest
StatusMovedPermanently StatusMultiStatus StatusMultipleChoices StatusNetworkAuthenticationRequired
StatusNoContent StatusNonAuthoritativeInfo StatusNotAcceptable StatusNotExtended StatusNotFound
StatusNotImplemented StatusNotModified StatusOK StatusPartialContent StatusPaymentRequired
StatusPermanentRedirect StatusPreconditionFailed StatusPreconditionRequired StatusProcessing
StatusProxyAuthRequired StatusRequestEntityTooLarge StatusRequestHeaderFieldsTooLarge
StatusRequestTimeout StatusRequestURITooLong StatusRequestedRangeNotSatisfiable StatusResetContent
StatusSeeOther StatusServiceUnavailable StatusSwitchingProtocols StatusTeapot StatusTemporaryRedirect
StatusText StatusTooEarly StatusTooManyRequests StatusUnauthorized StatusUnavailableForLegalReasons
StatusUnprocessableEntity StatusUnsupportedMediaType StatusUpgradeRequired StatusUseProxy
StatusVariantAlsoNegotiates StripPrefix TimeFormat TimeoutHandler TrailerPrefix Transport`,
  "net/url": `Error EscapeError InvalidHostError JoinPath Parse ParseQuery ParseRequestURI PathEscape PathUnescape
QueryEscape QueryUnescape URL User UserPassword Userinfo Values`,
  os: `Args Chdir Chmod Chown Chtimes Clearenv Create CreateTemp DevNull DirEntry DirFS Environ ErrClosed
ErrDeadlineExceeded ErrExist ErrInvalid ErrNoDeadline ErrNotExist ErrPermission ErrProcessDone
Executable Exit Expand ExpandEnv File FileInfo FileMode FindProcess Getegid Getenv Geteuid Getgid
Getgroups Getpagesize Getpid Getppid Getuid Getwd Hostname Interrupt IsExist IsNotExist
IsPathSeparator IsPermission IsTimeout Kill Lchown Link LinkError LookupEnv Lstat Mkdir MkdirAll
MkdirTemp ModeAppend ModeCharDevice ModeDevice ModeDir ModeExclusive ModeIrregular ModeNamedPipe
ModePerm ModeSetgid ModeSetuid ModeSocket ModeSticky ModeSymlink ModeTemporary ModeType NewFile
NewSyscallError O_APPEND O_CREATE O_EXCL O_RDONLY O_RDWR O_SYNC O_TRUNC O_WRONLY Open OpenFile
PathError PathListSeparator PathSeparator Pipe ProcAttr Process ProcessState ReadDir ReadFile
Readlink Remove RemoveAll Rename SEEK_CUR SEEK_END SEEK_SET SameFile Setenv Signal StartProcess Stat
Stderr Stdin Stdout Symlink SyscallError TempDir Truncate Unsetenv UserCacheDir UserConfigDir
UserHomeDir WriteFile`,
  "os/exec": `Cmd Command CommandContext ErrDot ErrNotFound Error ExitError LookPath`,
  path: `Base Clean Dir ErrBadPattern Ext IsAbs Join Match Split`,
  "path/filepath": `Abs Base Clean Dir ErrBadPattern EvalSymlinks Ext FromSlash Glob HasPrefix IsAbs Join ListSeparator
Match Rel Separator SkipDir Split SplitList ToSlash VolumeName Walk WalkDir WalkFunc`,
  reflect: `Append AppendSlice Array ArrayOf Bool BothDir Chan ChanDir ChanOf Complex128 Complex64 Copy DeepEqual
Float32 Float64 Func FuncOf Indirect Int Int16 Int32 Int64 Int8 Interface Invalid Kind MakeChan
MakeFunc MakeMap MakeMapWithSize MakeSlice Map MapIter MapOf Method New NewAt Pointer PointerTo Ptr
PtrTo RecvDir Select SelectCase SelectDefault SelectDir SelectRecv SelectSend SendDir Slice
SliceHeader SliceOf String StringHeader Struct StructField StructOf StructTag Swapper Type TypeOf
Uint Uint16 Uint32 Uint64 Uint8 Uintptr UnsafePointer Value ValueError ValueOf VisibleFields Zero`,
  regexp: `Compile CompilePOSIX Match MatchReader MatchString MustCompile MustCompilePOSIX QuoteMeta Regexp`,
  sort: `Find Float64Slice Float64s Float64sAreSorted IntSlice Interface Ints IntsAreSorted IsSorted Reverse
Search SearchFloat64s SearchInts SearchStrings Slice SliceIsSorted SliceStable Sort Stable
StringSlice Strings StringsAreSorted`,
  strconv: `AppendBool AppendFloat AppendInt AppendQuote AppendQuoteRune AppendQuoteRuneToASCII
AppendQuoteRuneToGraphic AppendQuoteToASCII AppendQuoteToGraphic AppendUint Atoi CanBackquote
ErrRange ErrSyntax FormatBool FormatComplex FormatFloat FormatInt FormatUint IntSize IsGraphic
IsPrint Itoa NumError ParseBool ParseComplex ParseFloat ParseInt ParseUint Quote QuoteRune
QuoteRuneToASCII QuoteRuneToGraphic QuoteToASCII QuoteToGraphic QuotedPrefix Unquote UnquoteChar`,
  strings: `Builder Clone Compare Contains ContainsAny ContainsRune Count Cut EqualFold Fields FieldsFunc
HasPrefix HasSuffix Index IndexAny IndexByte IndexFunc IndexRune Join LastIndex LastIndexAny
LastIndexByte LastIndexFunc Map NewReader NewReplacer Reader Repeat Replace ReplaceAll Replacer Split
SplitAfter SplitAfterN SplitN Title ToLower ToLowerSpecial ToTitle ToTitleSpecial ToUpper
ToUpperSpecial ToValidUTF8 Trim TrimFunc TrimLeft TrimLeftFunc TrimPrefix TrimRight TrimRightFunc
TrimSpace TrimSuffix`,
  sync: `Cond Locker Map Mutex NewCond Once Pool RWMutex WaitGroup`,
  "sync/atomic": `AddInt32 AddInt64 AddUint32 AddUint64 AddUintptr Bool CompareAndSwapInt32 CompareAndSwapInt64
CompareAndSwapPointer CompareAndSwapUint32 CompareAndSwapUint64 CompareAndSwapUintptr Int32 Int64
LoadInt32 LoadInt64 LoadPointer LoadUint32 LoadUint64 LoadUintptr Pointer StoreInt32 StoreInt64
StorePointer StoreUint32 StoreUint64 StoreUintptr SwapInt32 SwapInt64 SwapPointer SwapUint32
SwapUint64 SwapUintptr Uint32 Uint64 Uintptr Value`,
  testing: `AllocsPerRun B Benchmark BenchmarkResult Cover CoverBlock CoverMode Coverage F Init InternalBenchmark
InternalExample InternalFuzzTarget InternalTest M Main MainStart PB RegisterCover RunBenchmarks
RunExamples RunTests Short T TB Verbose`,
  "text/template": `ExecError FuncMap HTMLEscape HTMLEscapeString HTMLEscaper IsTrue JSEscape JSEscapeString JSEscaper
Must New ParseFS ParseFiles ParseGlob Template URLQueryEscaper`,
  time: `ANSIC After AfterFunc April August Date December Duration February FixedZone Friday Hour January July
June Kitchen Layout LoadLocation LoadLocationFromTZData Local Location March May Microsecond
Millisecond Minute Monday Month Nanosecond NewTicker NewTimer November Now October Parse
ParseDuration ParseError ParseInLocation RFC1123 RFC1123Z RFC3339 RFC3339Nano RFC822 RFC822Z RFC850
RubyDate Saturday Second September Since Sleep Stamp StampMicro StampMilli StampNano Sunday Thursday
Tick Ticker Time Timer Tuesday UTC Unix UnixDate UnixMicro UnixMilli Until Wednesday Weekday`,
  "unicode/utf8": `AppendRune DecodeLastRune DecodeLastRuneInString DecodeRune DecodeRuneInString EncodeRune FullRune
FullRuneInString MaxRune RuneCount RuneCountInString RuneError RuneLen RuneSelf RuneStart UTFMax
Valid ValidRune ValidString`,
} as const;
