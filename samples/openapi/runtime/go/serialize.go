package client

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
)

var (
	jsonType  = regexp.MustCompile(`(?i)[/+]json\s*(;|$)`)
	escapable = regexp.MustCompile(`%[0-9a-fA-F]{2}|[^%]+|%`)
)

// percentEncode escapes each byte other than letters, digits, "-_.~!*'()" and those in keep.
func percentEncode(text, keep string) string {
	var out strings.Builder
	for _, c := range []byte(text) {
		isWord := 'a' <= c|0x20 && c|0x20 <= 'z' || '0' <= c && c <= '9'
		if isWord || strings.IndexByte("-_.~!*'()"+keep, c) >= 0 {
			out.WriteByte(c)
		} else {
			fmt.Fprintf(&out, "%%%02X", c)
		}
	}
	return out.String()
}

func escape(text string) string {
	return percentEncode(text, "")
}

func keepReserved(text string) string {
	return escapable.ReplaceAllStringFunc(text, func(part string) string {
		if len(part) == 3 && part[0] == '%' {
			return part
		}
		return percentEncode(part, ":/?@$,;[]")
	})
}

func textOf(value any) string {
	switch value := value.(type) {
	case nil:
		return ""
	case string:
		return value
	case []byte:
		return string(value)
	}
	return toJSON(value)
}

// entriesOf returns the members of an object or the items of a list, other than those that are null.
func entriesOf(value any) (entries object, nests bool) {
	all, nests := value.(object)
	if items, isList := value.([]any); isList {
		nests = true
		for i, item := range items {
			all = append(all, member{strconv.Itoa(i), item})
		}
	}
	for _, each := range all {
		if each.value != nil {
			entries = append(entries, each)
		}
	}
	return entries, nests
}

func (e encoding) explodes(byDefault bool) bool {
	if e.explode == nil {
		return byDefault
	}
	return *e.explode
}

func (e encoding) content(value any) any {
	if e.contentType == "" {
		return value
	}
	if jsonType.MatchString(e.contentType) {
		return toJSON(value)
	}
	return textOf(value)
}

func itemsOf(value any, explode bool, escape func(string) string) (items []string) {
	switch value := value.(type) {
	case object:
		sign := ","
		if explode {
			sign = "="
		}
		entries, _ := entriesOf(value)
		for _, each := range entries {
			items = append(items, escape(each.key)+sign+escape(textOf(each.value)))
		}
	case []any:
		for _, item := range value {
			items = append(items, escape(textOf(item)))
		}
	default:
		items = []string{escape(textOf(value))}
	}
	return items
}

func deepPairs(name string, value any, escapeValue func(string) string) (pairs []string) {
	entries, nests := entriesOf(value)
	if !nests {
		return []string{escape(name) + "=" + escapeValue(textOf(value))}
	}
	for _, each := range entries {
		pairs = append(pairs, deepPairs(name+"["+each.key+"]", each.value, escapeValue)...)
	}
	return pairs
}

func pairsOf(name string, given any, e encoding, escapeText func(string) string) []string {
	escapeValue := escapeText
	if e.allowReserved {
		escapeValue = keepReserved
	}
	value, explode := e.content(given), e.explodes(e.style == "" || e.style == "form")
	if e.style == "deepObject" {
		return deepPairs(name, value, escapeValue)
	}
	parts := itemsOf(value, explode, escapeValue)
	if _, isObject := value.(object); isObject && explode {
		return parts
	}
	if len(parts) > 0 && !explode {
		parts = []string{strings.Join(parts, ",")}
		if delimiter, ok := map[string]string{"spaceDelimited": "%20", "pipeDelimited": "%7C"}[e.style]; ok {
			parts[0] = strings.ReplaceAll(parts[0], ",", delimiter)
		}
	}
	for i, part := range parts {
		parts[i] = escapeText(name) + "=" + part
	}
	return parts
}

// formPairs returns the name=value pairs of query parameters, cookies or a form.
func formPairs(values any, encodings map[string]encoding, escapeText func(string) string) (pairs []string) {
	entries, _ := entriesOf(values)
	for _, each := range entries {
		pairs = append(pairs, pairsOf(each.key, each.value, encodings[each.key], escapeText)...)
	}
	return pairs
}

func headerValue(value any, e encoding) string {
	return strings.Join(itemsOf(e.content(value), e.explodes(false), func(text string) string { return text }), ",")
}

// pathValue returns what stands for {name} in a path.
func pathValue(name string, value any, e encoding) string {
	explode := e.explodes(false)
	if e.style == "matrix" {
		return ";" + strings.Join(pairsOf(name, value, encoding{explode: &explode}, escape), ";")
	}
	parts := itemsOf(e.content(value), explode, escape)
	switch {
	case e.style != "label":
		return strings.Join(parts, ",")
	case explode:
		return "." + strings.Join(parts, ".")
	}
	return "." + strings.Join(parts, ",")
}
