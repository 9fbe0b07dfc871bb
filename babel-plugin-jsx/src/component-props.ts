// Written by `npm run docs` from the packages' types. Do not edit it.

/** For each package, a line with each component and its props. A deprecated prop ends in `!`. */
export const COMPONENT_PROPS: Record<string, string | undefined> = {
  core: `
AppendFile children path regions
AppendRegion children content id
BinderContext.Provider children value
Block children closer inline newline opener
Comment children syntax
CommentSyntaxContext.Provider children value
ContentFor children name unique
CopyFile path src
Declaration children metadata name nameKind refkey symbol
DeclarationContext.Provider children value
Defer children
Dependency kind name version
Embed children encoding hook path printWidth tabWidth useTabs
For children comma dependsOn doubleHardline each ender enderPunctuation hardline joiner line literalline semicolon skipFalsy softline space
FormatOptions children value
Indent children hardline line nobreak softline trailingBreak
Keep children id
List children comma doubleHardline ender enderPunctuation hardline joiner line literalline semicolon softline space
Match children else when
MemberDeclaration children metadata name nameKind refkey static symbol
MemberDeclarationContext.Provider children value
MemberName
MemberScope children metadata name ownerSymbol value
Name
NamePolicyContext.Provider children value
Notice
NoticeContext.Provider children value
Outlet comma doubleHardline ender enderPunctuation hardline joiner line literalline name semicolon softline space unique
Output basePath children endOfLine externals idiomatic insertFinalNewLine nameConflictResolver namePolicy printWidth tabWidth useTabs
Prose children
ReferenceOrContent children refkey
RefkeyAlias refkey to
Scope children metadata name ownerSymbol value
ScopeContext.Provider children value
Show children fallback when
SourceDirectory children path
SourceDirectoryContext.Provider children value
SourceFile checkSyntax children createScope endOfLine executable filetype header insertFinalNewLine language notice path printWidth reference safeName tabWidth useTabs writeOnce
SourceFileContext.Provider children value
StatementList children
Switch children
TemplateFile children path src
TemplateVariable children name value
UpdateFile children defaultContent defaultContentPath path
Wrap children props when with
`,
  go: `
BinaryExpression left operator right
BlockComment children
CaseClause children default expression expressions
CompositeLiteral elements entries type
Declaration children export exported! name nameKind refkey
DeferStatement call children
ElseClause children
ElseIfClause children condition init
EnumDeclaration doc export exported! jsValue members name refkey type
ForStatement children condition index init post range value
FunctionCallExpression args multiline spread target typeArgs! typeArguments
FunctionDeclaration children doc export exported! name parameters receiver refkey returnType returns! typeParameters
FunctionLiteral children parameters returnType returns!
FunctionReceiver name pointer refkey type typeParameters
FunctionType parameters returnType returns!
GenericType target typeArguments
IfStatement children condition init
IndexExpression index target
InterfaceDeclaration children refkey
InterfaceEmbed children doc
InterfaceFunction doc export exported! name parameters refkey returnType returns!
InterfaceTypeDeclaration alias children doc export exported! name refkey typeParameters
LineComment children
MapType children keyType
ModuleDirectory children goMod goVersion name package path requires
Pointer children
SelectorExpression member target
Slice children length
SourceDirectory children name path safeName
SourceFile blankImports checkSyntax children doc endOfLine executable header headerComment imports notice package path printWidth safeName writeOnce
StatementList children
StructDeclaration children refkey
StructEmbed children comment doc refkey tag
StructMember comment doc export exported! name omitEmpty optional refkey tag type wireName
StructTypeDeclaration alias children doc export exported! name refkey typeParameters
SwitchStatement children expression init
TypeAssertion target type
TypeConstraint children constraints
TypeDeclaration alias children doc export exported! name refkey typeParameters
TypeDeclarationGroup children doc
TypeReference type typeArgs
UnaryExpression children operator
ValueExpression jsValue type
VarDeclaration children comment const doc export exported! initializer jsValue name refkey type
VarDeclarationGroup children const doc
VariableDeclaration children comment const doc export exported! initializer jsValue name refkey type
VariableDeclarationGroup children const doc
`,
  json: `
FormatOptions children value
JsonArray children jsValue refkey
JsonArrayElement children jsValue
JsonFileContext.Provider children value
JsonObject children jsValue refkey style
JsonObjectProperty children jsValue name
JsonValue jsValue refkey
Reference refkey
SourceFile checkSyntax children endOfLine executable insertFinalNewLine notice path printWidth safeName tabWidth useTabs writeOnce
`,
  markdown: `
BlockQuote alert children
Bold children
Code children lang
Frontmatter children jsValue
Heading children level refkey
Image alt src title
InlineCode children
Italic children
Link children href refkey title
List bullet children ordered start tasks
ListItem checked children
Markdown children
Options children mdx
Paragraph children
Section children heading refkey
SourceFile checkSyntax children endOfLine executable insertFinalNewLine mdx notice path printWidth refkey safeName tabWidth useTabs writeOnce
Strikethrough children
Table align columns rows
TableOfContents maxLevel minLevel
Text children
`,
  python: `
Atom asFloat jsValue
BinaryExpression left operator right
CaseClause children guard pattern
ClassDeclaration bases! children decorators doc extends keywords name refkey typeParameters
ClassDoc attributes deprecated description examples note parameters seeAlso todo warning
ClassEnumDeclaration baseType children decorators doc jsValue members name refkey
ClassInstantiation args kwargs target
ClassMethodDeclaration abstract args async children decorators doc kwargs name overloads override parameters raises refkey returnType returns stub yields
DataclassDeclaration bases! children decorators doc eq extends frozen init keywords kwOnly matchArgs name order refkey repr slots typeParameters unsafeHash
Declaration children name nameKind refkey
ElseClause children
ElseIfClause children condition
EnumDeclaration baseType children decorators doc jsValue members name refkey
EnumMember doc jsValue name refkey value
ExceptClause as children types
FinallyClause children
ForStatement async children iterable target
FunctionCallExpression args kwargs target
FunctionDeclaration args async children decorators doc kwargs name overloads parameters raises refkey returnType returns stub yields
FunctionDoc deprecated description examples note parameters raises returns seeAlso todo warning yields
FunctionalEnumDeclaration baseType doc jsValue members name refkey
GenericType target typeArguments
IfStatement children condition
LiteralType jsValues
MatchStatement children subject
MemberExpression children
MemberExpression.Part args children id key keys refkey slice
MethodDeclaration abstract args async children decorators doc kwargs name overloads override parameters raises refkey returnType returns stub yields
ModuleDoc attributes deprecated description examples note seeAlso todo warning
PackageDirectory children doc imports init namespaces notice path reexport safeName typed
ProjectDirectory children dependencies description name path requiresPython toml version
PropertyDeclaration abstract children deleter doc name refkey setter type
ProtocolDeclaration bases! children decorators doc extends keywords name refkey typeParameters
PyDoc children
PydanticClassDeclaration bases! children decorators doc extends keywords modelConfig name refkey typeParameters
PythonBlock children opener
SimpleCommentBlock children
SourceFile all checkSyntax children doc endOfLine executable header headerComment imports insertFinalNewLine namespaces notice path printWidth reexport safeName tabWidth useTabs writeOnce
StatementList children
StaticMethodDeclaration abstract args async children decorators doc kwargs name overloads override parameters raises refkey returnType returns stub yields
TryStatement children
TypeAliasDeclaration children doc name refkey
TypeReference name refkey typeArgs
TypeVarDeclaration bound constraints name refkey variance
TypedDictDeclaration doc fields name refkey
UnionType children types
UnionTypeExpression children types
ValueExpression asFloat jsValue
VarDeclaration children classVariable constant doc fieldOptions initializer instanceVariable jsValue name optional refkey type wireName
VariableDeclaration children classVariable constant doc fieldOptions initializer instanceVariable jsValue name optional refkey type wireName
WhileStatement children condition
WithStatement async children items
`,
  typescript: `
ArrayExpression children jsValue
ArrayType children
ArrowFunction async children expression parameters parametersChildren returnType typeParameters typeParametersChildren
ArrowFunction.Body children
ArrowFunction.Parameters children parameters
ArrowFunction.TypeParameters children parameters
BarrelFile checkSyntax endOfLine executable export header headerComment importExtension insertFinalNewLine namespaces notice path printWidth refkey safeName tabWidth useTabs writeOnce
BlockScope children closer inline metadata name newline opener value
CallSignature parameters parametersChildren returnType typeParameters typeParametersChildren
CaseClause block break children default expression jsValue
CatchClause children parameter
ClassConstructor children doc overloads parameters parametersChildren private protected public
ClassDeclaration abstract children declare decorators default doc export extends implements kind merge metadata name refkey typeParameters typeParametersChildren
ClassField abstract children decorators doc jsPrivate name nullish optional override private protected public readonly refkey safeName static type
ClassGetter abstract children decorators doc jsPrivate name nullish override private protected public refkey safeName static type
ClassMember abstract children decorators doc jsPrivate name nullish override private protected public refkey safeName static
ClassMethod abstract async children decorators doc generator jsPrivate name nullish overloads override parameters parametersChildren private protected public refkey returnType safeName static typeParameters typeParametersChildren
ClassSetter abstract children decorators doc jsPrivate name nullish override parameter private protected public refkey safeName static type
CommaList children hardline softline
Declaration children declare default doc export kind metadata name nameKind refkey symbol
DoWhileStatement children condition
ElseClause children
ElseIfClause children condition
EnumDeclaration children const declare default doc export jsValue kind members merge metadata name refkey
EnumMember doc jsValue metadata name refkey value
FinallyClause children
ForInStatement children expression variable
ForOfStatement await children expression variable
ForStatement children condition initializer update
FormatOptions children value
FunctionCallExpression args await target typeArguments
FunctionDeclaration async children component declare default doc export generator kind merge metadata name overloads parameters parametersChildren refkey returnType typeParameters typeParametersChildren
FunctionDeclaration.Body children
FunctionDeclaration.Parameters children parameters
FunctionDeclaration.TypeParameters children parameters
FunctionExpression async children generator parameters parametersChildren returnType typeParameters typeParametersChildren
FunctionExpression.Body children
FunctionExpression.Parameters children parameters
FunctionExpression.TypeParameters children parameters
FunctionType async children doc parameters parametersChildren returnType typeParameters typeParametersChildren
FunctionType.Parameters children parameters
FunctionType.TypeParameters children parameters
GenericType target typeArguments
IfStatement children condition
InterfaceDeclaration children declare default doc export extends kind merge metadata name refkey typeParameters typeParametersChildren
InterfaceDeclaration.TypeParameters children parameters
InterfaceExpression children
InterfaceMember children doc indexer name nullish optional readonly refkey type
InterfaceMethod async children doc name optional parameters parametersChildren refkey returnType typeParameters typeParametersChildren
InterfaceMethod.Parameters children parameters
InterfaceMethod.TypeParameters children parameters
IntersectionType types
JSDoc children oneLine
JSDocComment children oneLine
JSDocExample children fenced language
JSDocParam children defaultValue hyphen name optional type
JsxAttribute children jsValue name value
JsxElement attributes children tag typeArguments
JsxExpression children jsValue
JsxFragment children
JsxSpreadAttribute children jsValue value
JsxText children
MemberExpression children
MemberExpression.Part args await children id index nullish quoteId refkey symbol
NamespaceDeclaration children declare default doc export kind merge metadata name refkey
NewExpression args target typeArguments
ObjectExpression children jsValue
ObjectProperty children doc jsValue name nameExpression refkey value
ObjectSpreadProperty children jsValue value
PackageDirectory author children dependencies description devDependencies exports homepage keywords license mergeDependencies name packages path peerDependencies repository scripts tsConfig type version
PackageJsonFile author dependencies description devDependencies exports homepage keywords license mergeDependencies name packages peerDependencies repository scripts type version
Reference refkey type
SideEffectImport from
SingleLineCommentBlock children
SourceFile checkSyntax children endOfLine executable export header headerComment importExtension insertFinalNewLine notice path printWidth refkey safeName tabWidth useTabs writeOnce
StringLiteral children
SwitchStatement children expression
TSConfigJson outDir
TemplateLiteral children tag
TemplateLiteral.Expression children
TryStatement children
TupleType types
TypeDeclaration children declare default doc export kind metadata name refkey typeParameters typeParametersChildren
TypeRefContext children
UnionType types
ValueExpression jsValue
VarDeclaration children component const declare default doc export initializer jsValue kind let metadata name nullish refkey type var
WhileStatement children condition
`,
};
