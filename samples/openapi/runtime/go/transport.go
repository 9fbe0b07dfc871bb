package client

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"reflect"
	"regexp"
	"strings"
)

// ClientOptions are the settings for every call of a client.
type ClientOptions struct {
	// BaseURL is what each path is added to. It replaces the servers that the API's description names.
	BaseURL string
	// Auth has the credentials, by the names of their security schemes.
	Auth map[string]Credential
	// Header and Query are added to every request.
	Header http.Header
	Query  url.Values
	// HTTPClient replaces http.DefaultClient.
	HTTPClient *http.Client
}

// A Credential gives a token or a key. It is asked anew for each call.
type Credential func(ctx context.Context) (string, error)

// Token returns a Credential that is always the same token or key.
func Token(secret string) Credential {
	return func(context.Context) (string, error) { return secret, nil }
}

// BasicAuth returns the Credential for basic authentication.
func BasicAuth(username, password string) Credential {
	return func(context.Context) (string, error) {
		if strings.Contains(username, ":") {
			return "", errors.New("a user's name cannot hold a colon in basic authentication")
		}
		return username + ":" + password, nil
	}
}

// A CallOption changes the request of one call, just before it is sent.
type CallOption func(*http.Request)

// WithHeader sets a header of one call.
func WithHeader(name, value string) CallOption {
	return func(request *http.Request) { request.Header.Set(name, value) }
}

type transport struct {
	options ClientOptions
	server  string
	schemes map[string]scheme
}

var (
	placeholder  = regexp.MustCompile(`\{[^{}]+\}`)
	endsOfCookie = regexp.MustCompile(`[^!-~]+|;`)
)

// inputOf sorts the fields of an operation's parameters by where they go.
func inputOf(params any) (map[string]object, error) {
	input := map[string]object{}
	v := reflect.ValueOf(params)
	for i := 0; v.IsValid() && i < v.NumField(); i++ {
		field := v.Type().Field(i)
		key, isOptional := keyOf(field)
		if isOptional && v.Field(i).IsZero() {
			continue
		}
		value, err := plain(v.Field(i))
		if err != nil {
			return nil, err
		}
		if place := field.Tag.Get("in"); value != nil || place == "body" {
			input[place] = append(input[place], member{key, value})
		}
	}
	return input, nil
}

func (e endpoint) fillPath(values object) (path string, err error) {
	template, _, _ := strings.Cut(e.path, "#")
	path = placeholder.ReplaceAllStringFunc(template, func(match string) string {
		name := match[1 : len(match)-1]
		value, _ := values.get(name)
		text := pathValue(name, value, e.encodings["path"][name])
		// A URL drops such a segment, and the call would reach another resource.
		if text == "" || text == "." || text == ".." {
			err = fmt.Errorf("the path parameter %q of %s cannot be %q", name, e.path, text)
		}
		return text
	})
	return percentEncode("/"+strings.TrimPrefix(path, "/"), "%/:?@$&+,;=[]"), err
}

// usable returns the given credentials of the first choice that has them all, or else of the first that has some.
func (t *transport) usable(choices [][]string) (best []string) {
	for _, names := range choices {
		var given []string
		for _, name := range names {
			if t.options.Auth[name] != nil {
				given = append(given, name)
			}
		}
		if len(given) == len(names) && len(given) > 0 {
			return given
		}
		if best == nil {
			best = given
		}
	}
	return best
}

// prove adds credentials to a request, and returns those that go in its query or cookies.
func (t *transport) prove(request *http.Request, choices [][]string) (query, cookies []string, err error) {
	for name := range t.options.Auth {
		if _, isKnown := t.schemes[name]; !isKnown {
			return nil, nil, fmt.Errorf("the API has no security scheme %q", name)
		}
	}
	for _, name := range t.usable(choices) {
		secret, err := t.options.Auth[name](request.Context())
		if err != nil {
			return nil, nil, err
		}
		switch s := t.schemes[name]; s.kind {
		case "basic":
			username, password, _ := strings.Cut(secret, ":")
			request.SetBasicAuth(username, password)
		case "bearer":
			request.Header.Set("Authorization", "Bearer "+secret)
		case "headers":
			request.Header.Set(s.name, secret)
		case "query":
			query = append(query, escape(s.name)+"="+escape(secret))
		default:
			// A server compares a key with the one that it gave out, so only what would end the cookie is escaped.
			cookies = append(cookies, s.name+"="+endsOfCookie.ReplaceAllStringFunc(secret, escape))
		}
	}
	return query, cookies, nil
}

func (t *transport) newRequest(ctx context.Context, e endpoint, input map[string]object) (*http.Request, error) {
	base := firstOf(t.options.BaseURL, e.server, t.server)
	if base == "" {
		return nil, errors.New("the API's description names no server: give the option BaseURL")
	}
	path, err := e.fillPath(input["path"])
	var data []byte
	var mediaType string
	if len(input["body"]) > 0 && err == nil {
		data, mediaType, err = e.encodeBody(input["body"][0].value)
	}
	if err != nil {
		return nil, err
	}
	request, err := http.NewRequestWithContext(ctx, e.method, strings.TrimRight(base, "/")+path, bytes.NewReader(data))
	if err != nil {
		return nil, err
	}
	request.Header.Set("Accept", firstOf(e.accept, "*/*"))
	for name, values := range t.options.Header {
		request.Header[http.CanonicalHeaderKey(name)] = append([]string(nil), values...)
	}
	if mediaType != "" {
		request.Header.Set("Content-Type", mediaType)
	}
	secretQuery, secretCookies, err := t.prove(request, e.security)
	for _, each := range input["headers"] {
		request.Header.Set(each.key, headerValue(each.value, e.encodings["headers"][each.key]))
	}
	query := append([]string{request.URL.RawQuery}, formPairs(input["query"], e.encodings["query"], escape)...)
	query = append(query, strings.ReplaceAll(t.options.Query.Encode(), "+", "%20"))
	request.URL.RawQuery = strings.ReplaceAll(joinGiven(append(query, secretQuery...), "&"), "'", "%27")
	cookies := append(request.Header["Cookie"], formPairs(input["cookies"], e.encodings["cookies"], escape)...)
	if all := joinGiven(append(cookies, secretCookies...), "; "); all != "" {
		request.Header.Set("Cookie", all)
	}
	return request, err
}

func joinGiven(parts []string, separator string) string {
	var given []string
	for _, part := range parts {
		if part != "" {
			given = append(given, part)
		}
	}
	return strings.Join(given, separator)
}

// send makes one call, and reads the body of the response into result, unless that is nil.
func (t *transport) send(ctx context.Context, e endpoint, params, result any, options []CallOption) error {
	input, err := inputOf(params)
	if err != nil {
		return err
	}
	request, err := t.newRequest(ctx, e, input)
	if err != nil {
		return err
	}
	for _, option := range options {
		option(request)
	}
	client := t.options.HTTPClient
	if client == nil {
		client = http.DefaultClient
	}
	response, err := client.Do(request)
	if err != nil {
		return err
	}
	defer response.Body.Close()
	data, err := io.ReadAll(response.Body)
	status := response.StatusCode
	if status/100 != 2 {
		cause := &APIError{e.method, request.URL.EscapedPath(), status, response.Header, data}
		if typed := forStatus(e.failures, status); typed != nil {
			return typed(cause, func(target any) error { return e.read(response, data, "", target) })
		}
		return cause
	}
	if err != nil || result == nil || status == http.StatusNoContent || status == http.StatusResetContent {
		return err
	}
	if len(data) == 0 && e.receives == "json" && e.method != http.MethodHead && !forStatus(e.bodiless, status) {
		return fmt.Errorf("%s %s answered with status %d and no body, where JSON is described", e.method, request.URL.EscapedPath(), status)
	}
	if err = e.read(response, data, e.receives, result); err != nil {
		// A result that is partly filled could be taken for an answer.
		v := reflect.ValueOf(result).Elem()
		v.Set(reflect.Zero(v.Type()))
	}
	return err
}
