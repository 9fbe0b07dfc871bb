package client

import (
	"encoding/json"
	"fmt"
	"reflect"
	"sort"
)

// A union is a struct with a pointer for each alternative, and last the JSON that it was read from.
func isUnion(t reflect.Type) bool {
	return t.Kind() == reflect.Struct && t.NumField() > 0 && t.Field(t.NumField()-1).Tag.Get("union") != ""
}

const (
	doubtful   = -100
	impossible = -1_000_000
)

// allowed returns the values that a tag lists.
func allowed(tag reflect.StructTag) []any {
	values, _ := parse([]byte(tag.Get("enum")))
	list, _ := values.([]any)
	return list
}

func isAllowed(tag reflect.StructTag, value any) bool {
	for _, each := range allowed(tag) {
		if reflect.DeepEqual(each, value) {
			return true
		}
	}
	return false
}

// fitField says how well a plain value suits a field or an alternative. The more of it that is known, the higher.
func fitField(field reflect.StructField, value any, depth int) int {
	score := fit(field.Type, value, depth)
	if property, ok := field.Tag.Lookup("discriminator"); ok {
		members, _ := value.(object)
		if name, _ := members.get(property); isAllowed(field.Tag, name) {
			return -impossible
		}
		return impossible
	}
	if field.Tag.Get("enum") == "" || value == nil {
		return score
	}
	if isAllowed(field.Tag, value) {
		return score + 2
	}
	return score + doubtful
}

func fitStruct(t reflect.Type, members object, depth int) (score int) {
	for i := 0; i < t.NumField(); i++ {
		field := t.Field(i)
		key, isOptional := keyOf(field)
		value, isGiven := members.get(key)
		switch {
		case field.Tag.Get("rest") != "":
		case isGiven:
			score += 1 + clamp(fitField(field, value, depth-1))
		case !isOptional:
			score += doubtful
		}
	}
	return score
}

// clamp keeps one part of a value from deciding for the whole.
func clamp(score int) int {
	if score < doubtful {
		return doubtful
	}
	if score > -doubtful/2 {
		return -doubtful / 2
	}
	return score
}

func fit(t reflect.Type, value any, depth int) int {
	kind := t.Kind()
	switch {
	case kind == reflect.Interface, depth == 0:
		return 0
	case kind == reflect.Pointer, isNullable(t):
		if value == nil {
			return 0
		}
		return fit(t.Elem(), value, depth)
	case isUnion(t):
		best := impossible
		for i := 0; i < t.NumField()-1; i++ {
			if score := fitField(t.Field(i), value, depth); score > best {
				best = score
			}
		}
		return best
	}
	suits := false
	switch value := value.(type) {
	case object:
		if kind == reflect.Struct {
			return fitStruct(t, value, depth)
		}
		suits = kind == reflect.Map
	case []any:
		if suits = kind == reflect.Slice; suits && len(value) > 0 {
			return clamp(fit(t.Elem(), value[0], depth-1))
		}
	case string:
		suits = kind == reflect.String
	case bool:
		suits = kind == reflect.Bool
	case json.Number:
		_, err := json.Number(asInteger([]byte(value))).Int64()
		suits = kind == reflect.Float64 || err == nil && (kind == reflect.Int64 || kind == reflect.Int32)
	}
	if suits {
		return 0
	}
	return impossible
}

// unmarshalUnion sets the alternative that suits best, if any does.
func unmarshalUnion(data []byte, target any) error {
	value, err := parse(data)
	if err != nil {
		return err
	}
	v := reflect.ValueOf(target).Elem()
	count := v.NumField() - 1
	v.Set(reflect.Zero(v.Type()))
	v.Field(count).SetBytes(append([]byte(nil), data...))
	scores, order := make([]int, count), make([]int, count)
	for i := range order {
		scores[i], order[i] = fitField(v.Type().Field(i), value, 4), i
	}
	sort.SliceStable(order, func(a, b int) bool { return scores[order[a]] > scores[order[b]] })
	for _, i := range order {
		choice := reflect.New(v.Field(i).Type())
		if scores[i] > impossible && unmarshal(data, choice.Interface()) == nil {
			v.Field(i).Set(choice.Elem())
			break
		}
	}
	return nil
}

// discriminated fills in the property that tells which alternative a value is, if that is missing or empty.
func discriminated(value any, tag reflect.StructTag) any {
	property, ok := tag.Lookup("discriminator")
	members, isObject := value.(object)
	if !ok || !isObject || len(allowed(tag)) == 0 {
		return value
	}
	for i, each := range members {
		if each.key == property {
			if each.value == "" {
				members[i].value = allowed(tag)[0]
			}
			return members
		}
	}
	return append(object{{property, allowed(tag)[0]}}, members...)
}

// withUnknown makes the changes from before to after in raw, which also has the properties that neither knows.
func withUnknown(raw, before, after any) any {
	if reflect.DeepEqual(before, after) {
		return raw
	}
	switch after := after.(type) {
	case object:
		read, _ := raw.(object)
		known, _ := before.(object)
		for i, each := range after {
			if old, ok := read.get(each.key); ok {
				was, _ := known.get(each.key)
				after[i].value = withUnknown(old, was, each.value)
			}
		}
		for _, each := range read {
			_, wasKnown := known.get(each.key)
			if _, isSet := after.get(each.key); !wasKnown && !isSet {
				after = append(after, each)
			}
		}
		return after
	case []any:
		// Items are told apart only by their places, so the list must have kept its length and its order.
		read, _ := raw.([]any)
		known, _ := before.([]any)
		if len(read) == len(after) && len(known) == len(after) && !isReordered(known, after) {
			for i := range after {
				after[i] = withUnknown(read[i], known[i], after[i])
			}
		}
	}
	return after
}

func isReordered(before, after []any) bool {
	had := map[string]bool{}
	for _, item := range before {
		had[toJSON(item)] = true
	}
	for i, item := range after {
		if had[toJSON(item)] && !reflect.DeepEqual(item, before[i]) {
			return true
		}
	}
	return false
}

// plainUnion gives the alternative that is set. If that is the one that was read, it keeps all that it does not know.
func plainUnion(v reflect.Value) (any, error) {
	t, count := v.Type(), v.NumField()-1
	raw := v.Field(count).Bytes()
	chosen := -1
	for i := 0; i < count; i++ {
		if v.Field(i).IsNil() {
			continue
		}
		if chosen >= 0 {
			return nil, fmt.Errorf("%s has both %s and %s: set only one", t.Name(), t.Field(chosen).Name, t.Field(i).Name)
		}
		chosen = i
	}
	if chosen < 0 && len(raw) > 0 {
		return parse(raw)
	}
	if chosen < 0 {
		return nil, nil
	}
	value, err := plain(v.Field(chosen))
	original := reflect.New(t)
	if err == nil && len(raw) > 0 && unmarshalUnion(raw, original.Interface()) == nil && !original.Elem().Field(chosen).IsNil() {
		// What was read once can be parsed and written.
		read, _ := parse(raw)
		if reflect.DeepEqual(original.Elem().Interface(), v.Interface()) {
			return read, nil
		}
		before, _ := plain(original.Elem().Field(chosen))
		value = withUnknown(read, before, value)
	}
	return discriminated(value, t.Field(chosen).Tag), err
}
