package client

import (
	"bytes"
	"encoding/json"
	"errors"
	"math"
	"math/big"
	"reflect"
	"regexp"
	"sort"
	"strconv"
	"strings"
)

// Ptr returns a pointer to a copy of value, for a field that is optional.
func Ptr[T any](value T) *T {
	return &value
}

// Nullable is a value that may be null or left out, where those differ. Its zero value is left out.
// It is a map because omitempty leaves out no struct.
type Nullable[T any] map[bool]T

// Some returns a Nullable that holds value.
func Some[T any](value T) Nullable[T] {
	return Nullable[T]{true: value}
}

// Null returns a Nullable that is null.
func Null[T any]() Nullable[T] {
	var zero T
	return Nullable[T]{false: zero}
}

// Get returns the value, and whether there is one.
func (n Nullable[T]) Get() (T, bool) {
	value, ok := n[true]
	return value, ok
}

// IsNull reports whether it is null, as against left out.
func (n Nullable[T]) IsNull() bool {
	_, ok := n[false]
	return ok
}

// MarshalJSON writes the value, or null.
func (n Nullable[T]) MarshalJSON() ([]byte, error) {
	return marshal(n)
}

// UnmarshalJSON reads a value, or null.
func (n *Nullable[T]) UnmarshalJSON(data []byte) error {
	var value T
	*n = Null[T]()
	if string(data) == "null" {
		return nil
	}
	err := unmarshal(data, &value)
	*n = Some(value)
	return err
}

// A plain value is nil, a bool, a string, a json.Number, a []byte, a []any or an object.
type object []member

type member struct {
	key   string
	value any
}

func (o object) get(key string) (any, bool) {
	for _, each := range o {
		if each.key == key {
			return each.value, true
		}
	}
	return nil, false
}

var ownPackage = reflect.TypeOf(member{}).PkgPath()

func isNullable(t reflect.Type) bool {
	return t.Kind() == reflect.Map && t.Key().Kind() == reflect.Bool
}

// keyOf returns a field's name on the wire. The tag "key" holds those that a json tag cannot.
func keyOf(field reflect.StructField) (key string, isOptional bool) {
	key, options, _ := strings.Cut(field.Tag.Get("json"), ",")
	if own, ok := field.Tag.Lookup("key"); ok {
		return own, field.Tag.Get("optional") != ""
	}
	return key, options == "omitempty"
}

func plainStruct(v reflect.Value) (any, error) {
	result := object{}
	for i := 0; i < v.NumField(); i++ {
		field := v.Type().Field(i)
		key, isOptional := keyOf(field)
		if !field.IsExported() || isOptional && v.Field(i).IsZero() {
			continue
		}
		value, err := plain(v.Field(i))
		if err != nil {
			return nil, err
		}
		// A required property that can have only one value need not be set.
		if value != nil && v.Field(i).IsZero() && len(allowed(field.Tag)) == 1 {
			value = allowed(field.Tag)[0]
		}
		if field.Tag.Get("rest") == "" {
			result = append(result, member{key, value})
			continue
		}
		for _, other := range value.(object) {
			if _, isTaken := result.get(other.key); !isTaken {
				result = append(result, other)
			}
		}
	}
	return result, nil
}

// plain converts a model to a plain value. Unlike in encoding/json, a nil slice or map is an empty one.
func plain(v reflect.Value) (result any, err error) {
	if !v.IsValid() {
		return nil, nil
	}
	t := v.Type()
	isOwn := t.PkgPath() == ownPackage || t.Name() == "" && t.Kind() != reflect.Struct
	switch {
	case t.Kind() == reflect.Interface, t.Kind() == reflect.Pointer && (v.IsNil() || t.Elem().Kind() != reflect.Struct || t.Elem().PkgPath() == ownPackage):
		return plain(v.Elem())
	case !isOwn:
	case isNullable(t):
		return plain(v.MapIndex(reflect.ValueOf(true)))
	case isUnion(t):
		return plainUnion(v)
	case t.Kind() == reflect.Struct:
		return plainStruct(v)
	case t.Kind() == reflect.Slice && t.Elem().Kind() == reflect.Uint8:
		return v.Bytes(), nil
	case t.Kind() == reflect.Slice:
		items := make([]any, v.Len())
		for i := 0; i < len(items) && err == nil; i++ {
			items[i], err = plain(v.Index(i))
		}
		return items, err
	case t.Kind() == reflect.Map && t.Key().Kind() == reflect.String:
		members := object{}
		for entries := v.MapRange(); entries.Next() && err == nil; {
			result, err = plain(entries.Value())
			members = append(members, member{entries.Key().String(), result})
		}
		sort.Slice(members, func(i, j int) bool { return members[i].key < members[j].key })
		return members, err
	}
	data, err := json.Marshal(v.Interface())
	if err != nil {
		return nil, err
	}
	return parse(data)
}

// decoderOf reads numbers in an any as json.Number, which rounds none.
func decoderOf(data []byte) *json.Decoder {
	decoder := json.NewDecoder(bytes.NewReader(data))
	decoder.UseNumber()
	return decoder
}

func unmarshal(data []byte, target any) error {
	if !json.Valid(data) {
		return json.Unmarshal(data, target)
	}
	err := decoderOf(data).Decode(target)
	var mismatch *json.UnmarshalTypeError
	if errors.As(err, &mismatch) && strings.HasPrefix(mismatch.Value, "number ") {
		return decoderOf(stringOrNumber.ReplaceAllFunc(data, asInteger)).Decode(target)
	}
	return err
}

var stringOrNumber = regexp.MustCompile(`"(?:[^"\\]|\\.)*"|-?\d[-+.\deE]*`)

// asInteger rewrites a number such as 1.0 or 1e3, which is an integer to JSON Schema but not to encoding/json.
func asInteger(token []byte) []byte {
	// Outside these bounds it is no int64, and its exponent could take long to work out.
	if rough, err := strconv.ParseFloat(string(token), 64); err != nil || math.Abs(rough) > 1e19 {
		return token
	} else if rough == 0 {
		return []byte("0")
	}
	if exact, ok := new(big.Rat).SetString(string(token)); ok && exact.IsInt() {
		return []byte(exact.Num().String())
	}
	return token
}

func parse(data []byte) (any, error) {
	return parseNext(decoderOf(data))
}

func parseNext(decoder *json.Decoder) (any, error) {
	opener, err := decoder.Token()
	if _, nests := opener.(json.Delim); !nests {
		return opener, err
	}
	items := []any{}
	for decoder.More() {
		item, err := parseNext(decoder)
		if err != nil {
			return nil, err
		}
		items = append(items, item)
	}
	if _, err := decoder.Token(); err != nil || opener == json.Delim('[') {
		return items, err
	}
	members := object{}
	for i := 0; i < len(items); i += 2 {
		members = append(members, member{items[i].(string), items[i+1]})
	}
	return members, nil
}

func writeJSON(out *bytes.Buffer, value any) {
	switch value := value.(type) {
	case object:
		out.WriteByte('{')
		for i, each := range value {
			if i > 0 {
				out.WriteByte(',')
			}
			writeJSON(out, each.key)
			out.WriteByte(':')
			writeJSON(out, each.value)
		}
		out.WriteByte('}')
	case []any:
		out.WriteByte('[')
		for i, item := range value {
			if i > 0 {
				out.WriteByte(',')
			}
			writeJSON(out, item)
		}
		out.WriteByte(']')
	default:
		encoder := json.NewEncoder(out)
		encoder.SetEscapeHTML(false)
		// No other plain value can fail. The encoder ends each with a line break.
		_ = encoder.Encode(value)
		out.Truncate(out.Len() - 1)
	}
}

func toJSON(value any) string {
	var out bytes.Buffer
	writeJSON(&out, value)
	return out.String()
}

func marshal(model any) ([]byte, error) {
	value, err := plain(reflect.ValueOf(model))
	return []byte(toJSON(value)), err
}

// unmarshalObject fills a struct that has more properties, or other keys, than json tags can tell.
func unmarshalObject(data []byte, target any) error {
	var members map[string]json.RawMessage
	err := json.Unmarshal(data, &members)
	v := reflect.ValueOf(target).Elem()
	for i := 0; i < v.NumField() && err == nil; i++ {
		field := v.Type().Field(i)
		key, _ := keyOf(field)
		value, isGiven := members[key]
		if field.Tag.Get("rest") != "" {
			value, _ = json.Marshal(members)
			isGiven = len(members) > 0
		}
		if isGiven {
			delete(members, key)
			err = unmarshal(value, v.Field(i).Addr().Interface())
		}
	}
	return err
}
