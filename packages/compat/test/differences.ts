/** The cases on which Pewter differs from Alloy, under the name of their row in docs/migrating-from-alloy.md. */
export const DIFFERENCES: Record<string, string[]> = {
  // Errors
  "Errors stop `render`": [
    "files: render with an error",
    "imports: a refkey that nothing declares",
    "json: a refkey that nothing declares",
  ],
  "Errors do not stop `printTree`": [
    "testing: the diagnostic of an unresolved refkey has the severity warning",
    "declarations: a member outside a member scope",
    "declarations: a name outside a declaration",
    "declarations: a declaration outside a scope",
    "expressions: ObjectProperty {value:1}",
    "members: from outside the class, printed {}",
    "members: from outside the class, printed {jsPrivate:true}",
    "members: from outside the class, printed {static:true,jsPrivate:true}",
  ],
  "Output that cannot work": [
    "children: a child that is a plain object",
    "files: two files of one path",
    "files: TemplateFile with a variable left out",
    "files: TemplateFile of no file",
    "imports: a name that is not exported",
    "members: through a variable, to a private member",
    "json: a number that JSON lacks",
    "markdown: Frontmatter that is not first",
  ],
  "Input that Alloy throws on": [
    "layout: code empty",
    "lists: For over nothing",
    "declarations: a reference in a file with no reference component",
  ],
  "A member of the wrong type": [
    "members: through a variable of another type",
    "members: through a variable with no type",
  ],
  "What `toRenderTo` accepts": [
    "testing: toRenderTo of text",
    "testing: toRenderTo of nothing",
    "testing: toRenderTo of an Output with no file",
    "testing: toRenderTo of two files",
    "testing: toRenderTo with options",
  ],

  // Layout
  "Glued declarations": [
    "constructs: a declaration and text on its line",
    "constructs: two functions with nothing between",
    "constructs: interface members with nothing between",
    "imports: SourceFile {header:// h,headerComment:c}",
  ],
  "Doubled terminators": [
    "lists: StatementList of a terminated statement",
    "constructs: a type alias in a StatementList",
  ],
  "A template is one item": ["lists: List of one template", "constructs: JSDoc of one template"],
  "Indentation in `code`": [
    "layout: code indented",
    "layout: code at the left margin",
    "layout: code with spaces on a blank line",
    "layout: code with a line left of its first",
  ],
  "Spaces that the user wrote": [
    "layout: Prose of text and an expression",
    "functions: docs that are a template",
    "children: a space entity at the end of a line",
    "layout: code with a space after its last substitution",
  ],
  "Filled lines": ["layout: fill of a For", "layout: Prose of two hard lines"],
  "Separators beside nothing": [
    "lists: separators follow items that come and go",
    "lists: For follows a ref, a map and a set",
    "expressions: a jsValue and children that print nothing",
  ],

  // Reactivity and symbols
  "Changes that Alloy misses": [
    "lists: replace the last of For",
    "lists: replace the last of mapJoin",
    "reactivity: a reactive intrinsic prop",
    "reactivity: Wrap follows its condition",
    "reactivity: Block follows its content",
    "reactivity: a memo read before the flush",
    "functions: parameters that change",
    "declarations: a removed member leaves its owner",
    "imports: imports come and go",
  ],
  "What a change keeps": [
    "lists: shift from For",
    "lists: shift from mapJoin",
    "lists: splice into For",
    "lists: splice into mapJoin",
    "reactivity: Show with a condition that stays true",
  ],
  "Order of evaluation": ["children: order of evaluation"],
  "`takeSymbols` callbacks": ["declarations: takeSymbols"],
  "Refkeys of numbers": ["symbols: refkeys of a number and its text"],
  "Moving a scope or symbol": ["symbols: a scope changes its parent", "symbols: a symbol changes its space"],
  "Members that Alloy loses": [
    "symbols: an alias",
    "symbols: members after moveMembersTo",
    "symbols: a table after moveTo",
    "symbols: resolving through a type that comes late",
    "declarations: a symbol slot's moveMembersTo",
    "declarations: a symbol slot's copyMembersTo",
    "declarations: instantiateTakenMembersTo",
    "members: of an object in an object, by names",
    "members: of a field's object",
    "members: of a static field's object",
    "members: through a variable typed by an alias",
    "members: through a parameter typed by an alias",
    "members: through an inline type",
    "members: through a field's type",
  ],
  "`externals`": ["libraries: a library that is not in externals"],

  // Files
  "`CopyFile`": ["files: writeOutput of a CopyFile with a relative source"],
  "`UpdateFile`": ["files: UpdateFile with defaultContent"],
  "`AppendFile`": ["files: AppendFile to an indented region"],

  // TypeScript
  "Illegal names": [
    "constructs: a reserved name with no policy",
    "constructs: an InterfaceMethod that needs quotes",
  ],
  "Property keys": [
    "constructs: a reserved property key under the policy",
    "constructs: class members of one name",
    "constructs: the policy for object-member-data",
    "constructs: the policy for object-member-getter",
    "constructs: the policy for class-member-data",
    "constructs: the policy for class-member-getter",
    "constructs: the policy for interface-member",
  ],
  "Hidden names": [
    "functions: a parameter that hides what is referred to",
    "imports: importing a name that a parameter hides",
  ],
  "Names that clash": [
    "imports: importing a name that is declared later",
    "constructs: an alias and a class of one name",
    "imports: equal names imported with no resolver",
    "imports: equal names imported with tsNameConflictResolver",
  ],
  "`import type`": [
    "imports: importing an interface by its bare refkey",
    "imports: importing a class's interface",
    "imports: importing in a comment",
  ],
  "Default exports and imports": [
    "constructs: default export of TypeDeclaration",
    "constructs: default export of EnumDeclaration",
    "imports: importing a default and a name as types",
  ],
  Parameters: [
    "functions: a default value in InterfaceMethod",
    "functions: a default value in FunctionType",
    "functions: an optional parameter with a default",
    "functions: an optional parameter before a required one",
    "functions: an optional rest parameter",
    "functions: a rest parameter that wraps",
  ],
  "Type parameters": ["functions: TypeParameters with descriptors", "functions: no type parameters"],
  "Zero as a value": ["constructs: VarDeclaration {initializer:0}", "functions: a falsy default"],
  "`jsValue`": [
    "expressions: the value Map",
    "expressions: the value Set",
    "expressions: the value Date",
    "expressions: the value __proto__ key",
  ],
  "Optional members": ["members: through a member's type"],
  "Layout of calls and lists": [
    "expressions: a call chain whose base is called",
    "expressions: a call chain with a run of members that is too wide",
    "expressions: CommaList {softline:true}",
  ],
  "Doc comments": [
    "constructs: exported and documented Declaration",
    "constructs: a comment that holds its own end",
    "functions: docs of a recased parameter",
    "functions: docs of a rest parameter and of names",
    "functions: docs of two lines",
  ],
  Barrels: ["packages: a barrel with a path"],
  "`package.json`": [
    "packages: package.json with {repository:r,keywords:[k]}",
    "libraries: a library that is also given as a dependency",
    "packages: exports below src, in a directory",
  ],
  "`tsconfig.json`": [
    "packages: tsconfig.json of files in src",
    "packages: tsconfig.json of a package in a directory",
    "packages: tsconfig.json with outDir",
  ],

  // JSON and Markdown
  "JSON syntax": ["json: the value string", "json: a key that needs escapes", "json: a For with no commas"],
  "Empty JSON objects": ["json: the value empty object", "json: JsonObject of nothing"],
  "JSON Pointers": [
    "json: a pointer in its file to an element",
    "json: a pointer to another file's element",
    "json: a pointer that needs escapes",
    "json: a refkey in a value",
  ],
  "Markdown blocks": ["markdown: a Link in a sentence", "markdown: blocks in a For"],
  "Markdown lists": [
    "markdown: List {}",
    "markdown: List of a For",
    "markdown: List in List",
    "markdown: List with lines under a wide number",
  ],
  "Markdown headings": ["markdown: Heading {level:7}", "markdown: a Heading of two lines"],
  "Markdown links": ["markdown: a Link that needs escapes", "markdown: a Link to a heading"],
  "Markdown code": ["markdown: Code with no language", "markdown: Code that holds a fence"],
  "Front matter": ["markdown: Frontmatter with edge white space"],
};

/** The cases that both libraries refuse. Any other case that throws on both is a mistake in the case. */
export const REFUSED = [
  "children: a component that throws",
  "symbols: resolving a member of another symbol",
  "members: from outside the class {}",
  "members: from outside the class {jsPrivate:true}",
  "members: from outside the class {static:true,jsPrivate:true}",
  "members: from another class",
  "imports: a name that is local to a function",
  "packages: a name that its package does not export",
  "libraries: a library's instance member by itself",
  "packages: TSConfigJson outside a package",
];
