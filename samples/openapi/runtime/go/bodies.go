package client

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"io"
	"mime/multipart"
	"regexp"
	"strings"
	"unicode/utf16"
)

var charsetParameter = regexp.MustCompile(`(?i);\s*charset="?([^\s";]+)`)

func charsetOf(mediaType string) string {
	if match := charsetParameter.FindStringSubmatch(mediaType); match != nil {
		return strings.ToLower(match[1])
	}
	return ""
}

func isUTF8(charset string) bool {
	return charset == "" || charset == "utf-8" || charset == "utf8"
}

// highestIn returns the last character that is one byte of the same value. Most charsets agree with ASCII.
func highestIn(charset string) rune {
	if charset == "iso-8859-1" || charset == "latin1" {
		return 0xff
	}
	return 0x7f
}

func byteOrderOf(charset string) binary.ByteOrder {
	if charset == "utf-16be" {
		return binary.BigEndian
	}
	return binary.LittleEndian
}

func encodeText(text, charset string) ([]byte, error) {
	if isUTF8(charset) {
		return []byte(text), nil
	}
	var out bytes.Buffer
	if charset == "utf-16" {
		text = "\ufeff" + text
	}
	if strings.HasPrefix(charset, "utf-16") {
		err := binary.Write(&out, byteOrderOf(charset), utf16.Encode([]rune(text)))
		return out.Bytes(), err
	}
	for _, character := range text {
		if character > highestIn(charset) {
			return nil, fmt.Errorf("cannot write %q in the charset %s", character, charset)
		}
		out.WriteByte(byte(character))
	}
	return out.Bytes(), nil
}

func decodeText(data []byte, charset string) (string, error) {
	if isUTF8(charset) {
		return strings.TrimPrefix(string(data), "\ufeff"), nil
	}
	if strings.HasPrefix(charset, "utf-16") {
		if bytes.HasPrefix(data, []byte{0xfe, 0xff}) {
			charset = "utf-16be"
		}
		units := make([]uint16, len(data)/2)
		err := binary.Read(bytes.NewReader(data), byteOrderOf(charset), units)
		return strings.TrimPrefix(string(utf16.Decode(units)), "\ufeff"), err
	}
	characters := make([]rune, len(data))
	for i, each := range data {
		if characters[i] = rune(each); characters[i] > highestIn(charset) {
			return "", fmt.Errorf("cannot read the byte %#x in the charset %s", each, charset)
		}
	}
	return string(characters), nil
}

func writePart(out *bytes.Buffer, name string, value any, mediaType string) (err error) {
	name = strings.NewReplacer(`"`, "%22", "\r", "%0D", "\n", "%0A").Replace(name)
	out.WriteString(`Content-Disposition: form-data; name="` + name + `"`)
	data, isBytes := value.([]byte)
	_, nests := entriesOf(value)
	switch {
	case isBytes:
		out.WriteString(`; filename="blob"`)
		mediaType = firstOf(mediaType, "application/octet-stream")
	case jsonType.MatchString(mediaType), nests && mediaType == "":
		mediaType = firstOf(mediaType, "application/json")
		data, err = encodeText(toJSON(value), charsetOf(mediaType))
	default:
		data, err = encodeText(textOf(value), charsetOf(mediaType))
	}
	if isBytes || mediaType != "" && mediaType != "text/plain" {
		out.WriteString("\r\nContent-Type: " + mediaType)
	}
	out.WriteString("\r\n\r\n")
	out.Write(data)
	return err
}

// partsOf splits a list into a part for each item, unless it is to be one piece of JSON.
func partsOf(value any, mediaType string) []any {
	items, isList := value.([]any)
	for _, item := range items {
		if _, isBytes := item.([]byte); isBytes {
			return items
		}
	}
	if isList && !jsonType.MatchString(mediaType) {
		return items
	}
	return []any{value}
}

func multipartBody(body any, encodings map[string]encoding) ([]byte, string, error) {
	var out bytes.Buffer
	boundary := multipart.NewWriter(io.Discard).Boundary()
	entries, _ := entriesOf(body)
	for _, each := range entries {
		mediaType := encodings[each.key].contentType
		// A list or a pattern says what is allowed, and not what this value is.
		if strings.ContainsAny(mediaType, "*,") {
			mediaType = ""
		}
		for _, part := range partsOf(each.value, mediaType) {
			out.WriteString("--" + boundary + "\r\n")
			if err := writePart(&out, each.key, part, mediaType); err != nil {
				return nil, "", err
			}
			out.WriteString("\r\n")
		}
	}
	out.WriteString("--" + boundary + "--\r\n")
	return out.Bytes(), "multipart/form-data; boundary=" + boundary, nil
}

// encodeBody returns the bytes of a request's body, and their media type.
func (e endpoint) encodeBody(body any) (data []byte, mediaType string, err error) {
	charset := charsetOf(e.contentType)
	switch e.sends {
	case "multipart":
		return multipartBody(body, e.encodings["body"])
	case "json":
		body = toJSON(body)
	case "form":
		if _, isEncoded := body.(string); isEncoded {
			break
		}
		pairs := formPairs(body, e.encodings["body"], func(text string) string {
			encoded, failure := encodeText(text, charset)
			if failure != nil {
				err = failure
			}
			return escape(string(encoded))
		})
		return []byte(strings.Join(pairs, "&")), e.contentType, err
	}
	if data, isBytes := body.([]byte); isBytes {
		return data, firstOf(e.contentType, "application/octet-stream"), nil
	}
	data, err = encodeText(textOf(body), charset)
	return data, firstOf(e.contentType, "text/plain;charset=UTF-8"), err
}

func firstOf(texts ...string) string {
	for _, text := range texts {
		if text != "" {
			return text
		}
	}
	return ""
}
