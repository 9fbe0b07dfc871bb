package client

import (
	"fmt"
	"net/http"
	"reflect"
	"regexp"
	"strconv"
)

// APIError is what a call returns when the status of the response is not 2xx.
type APIError struct {
	Method, Path string
	Status       int
	Header       http.Header
	Body         []byte
}

func (e *APIError) Error() string {
	return fmt.Sprintf("%s %s failed with status %d", e.Method, e.Path, e.Status)
}

// ResponseError is an APIError whose body is of the type that the API describes for its status.
type ResponseError[T any] struct {
	*APIError
	Value T
}

// Unwrap lets errors.As find the APIError.
func (e *ResponseError[T]) Unwrap() error {
	return e.APIError
}

// failure is the type of errorOf[T].
type failure func(cause *APIError, read func(target any) error) error

func errorOf[T any](cause *APIError, read func(target any) error) error {
	typed := &ResponseError[T]{APIError: cause}
	// A gateway's error page must not hide the status.
	if len(cause.Body) == 0 || read(&typed.Value) != nil {
		return cause
	}
	return typed
}

// forStatus returns what is described for a status: by its code, by its range, or as the default.
func forStatus[T any](described map[string]T, status int) T {
	code := strconv.Itoa(status)
	for _, key := range []string{code, code[:1] + "xx"} {
		if value, ok := described[key]; ok {
			return value
		}
	}
	return described["default"]
}

var textType = regexp.MustCompile(`(?i)^text/|[/+](xml|yaml)\s*(;|$)`)

// store puts text or bytes in what v holds or points to, which may be an alternative of a union.
func store(v reflect.Value, value any) bool {
	given := reflect.ValueOf(value)
	switch {
	case v.Kind() == reflect.Interface, v.Kind() == given.Kind() && given.CanConvert(v.Type()):
		v.Set(given.Convert(v.Type()))
		return true
	case v.Kind() == reflect.Pointer:
		if inner := reflect.New(v.Type().Elem()); store(inner.Elem(), value) {
			v.Set(inner)
			return true
		}
	case isUnion(v.Type()):
		for i := 0; i < v.NumField()-1; i++ {
			if store(v.Field(i), value) {
				return true
			}
		}
	}
	return false
}

// read fills target from a body, which is in the expected format if one is given, and else as its media type says.
func (e endpoint) read(response *http.Response, data []byte, expected string, target any) error {
	v := reflect.ValueOf(target).Elem()
	described := forStatus(e.answers, response.StatusCode)
	mediaType := firstOf(response.Header.Get("Content-Type"), "text/plain")
	isJSON := expected == "json" || expected == "" && jsonType.MatchString(mediaType)
	isBytes := expected == "binary" || expected == "" && (described.binary || !isJSON && !textType.MatchString(mediaType))
	if isBytes && store(v, data) {
		return nil
	}
	text, err := decodeText(data, firstOf(charsetOf(mediaType), described.charset))
	if err != nil || text == "" || !isJSON && store(v, text) {
		return err
	}
	return unmarshal([]byte(text), target)
}
