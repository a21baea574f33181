package web

import (
	"bytes"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"mime/multipart"
	"net/http"

	"gasnotice/internal/base/diag"
	"gasnotice/internal/base/safefile"
	"gasnotice/internal/folder/input"
	"gasnotice/internal/folder/scaffold"
	"gasnotice/internal/typeset/picture"
)

// uploads are the files that came with a request. Their names are never used as paths.
func uploads(r *http.Request) []safefile.File {
	if r.MultipartForm == nil {
		return nil
	}
	var files []safefile.File
	for _, header := range r.MultipartForm.File["upload"] {
		files = append(files, safefile.File{Name: header.Filename, Data: contentOf(header)})
	}
	return files
}

// contentOf reads from memory, where the guard has put the whole request.
func contentOf(header *multipart.FileHeader) []byte {
	file, err := header.Open()
	if err != nil {
		return nil
	}
	defer file.Close()
	data, _ := io.ReadAll(file)
	return data
}

// takeLogo fills in the form's logo field from an upload, and returns the file
// that it then names. The name comes from the picture, so none is ever overwritten.
func takeLogo(r *http.Request, utility string) (*safefile.File, diag.List) {
	if r.PostForm.Has("no-logo") {
		r.PostForm.Set("logo", "")
	}
	sent := uploads(r)
	if sent == nil {
		return nil, nil
	}
	data := sent[0].Data
	if len(data) <= input.MaxLogoSize {
		if _, err := picture.Prepare(data); err == nil {
			ending := map[bool]string{true: "png", false: "jpg"}[bytes.HasPrefix(data, []byte("\x89PNG"))]
			hash := sha256.Sum256(data)
			logo := &safefile.File{Name: fmt.Sprintf("logo-%x.%s", hash[:6], ending), Data: data}
			r.PostForm.Set("logo", logo.Name)
			return logo, nil
		}
	}
	return nil, diag.List{diag.LogoUnusable.At(diag.Place{File: utility, Key: "logo"})}
}

func (v *visit) keepLogo(logo safefile.File) diag.List {
	if fault := (diag.Diagnostic{}); errors.As(scaffold.Add(v.dir, []safefile.File{logo}), &fault) && fault.Kind != diag.Exists {
		return diag.List{fault}
	}
	return nil
}
