package source

import (
	"bytes"
	"encoding/binary"
	"unicode/utf16"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// Encoding names the way that a file stores its characters.
type Encoding string

// The encodings that Decode tells apart. The zero value is UTF-8.
const (
	plainUTF8   Encoding = ""
	strayUTF8   Encoding = "utf-8-with-strays" // UTF-8, but for a few bytes
	UTF8BOM     Encoding = "utf-8-bom"
	UTF16LE     Encoding = "utf-16le"
	UTF16BE     Encoding = "utf-16be"
	utf32LE     Encoding = "utf-32le"
	utf32BE     Encoding = "utf-32be"
	Windows1252 Encoding = "windows-1252"
)

// Guessed reports whether the file had bytes that are not UTF-8, which were
// taken for Windows-1252. They may belong to another code page.
func (e Encoding) Guessed() bool { return e == Windows1252 || e == strayUTF8 }

func detectEncoding(data []byte) Encoding {
	// UTF-32LE comes before UTF-16LE, whose mark is the first half of its own.
	for _, encoding := range []Encoding{UTF8BOM, utf32LE, utf32BE, UTF16LE, UTF16BE} {
		if bytes.HasPrefix(data, encoding.byteOrderMark()) {
			return encoding
		}
	}
	// Without a mark, UTF-16 shows by the zero half of its ASCII characters.
	var zeros [2]int
	for i, b := range data {
		if b == 0 {
			zeros[i%2]++
		}
	}
	enough := len(data) / 8
	switch {
	case len(data)%2 == 0 && zeros[1] > enough && zeros[1] > 8*zeros[0]:
		return UTF16LE
	case len(data)%2 == 0 && zeros[0] > enough && zeros[0] > 8*zeros[1]:
		return UTF16BE
	case utf8.Valid(data):
		return plainUTF8
	case mostlyUTF8(data):
		return strayUTF8
	}
	return Windows1252
}

// mostlyUTF8 reports whether valid multi-byte characters outnumber invalid bytes.
// Text in a code page seldom makes a valid one by chance.
func mostlyUTF8(data []byte) bool {
	valid, invalid := 0, 0
	for len(data) > 0 {
		char, size := utf8.DecodeRune(data)
		if size > 1 {
			valid++
		} else if char == utf8.RuneError {
			invalid++
		}
		data = data[size:]
	}
	return valid > invalid
}

// byteOrderMark returns what a file in this encoding starts with, or nil.
func (e Encoding) byteOrderMark() []byte {
	switch e {
	case UTF8BOM, UTF16LE, UTF16BE, utf32LE, utf32BE:
		mark, _ := e.appendRune(nil, '\ufeff')
		return mark
	}
	return nil
}

type byteOrder interface {
	binary.ByteOrder
	binary.AppendByteOrder
}

func (e Encoding) byteOrder() byteOrder {
	if e == UTF16BE || e == utf32BE {
		return binary.BigEndian
	}
	return binary.LittleEndian
}

// decodeRune returns the first character of data, which is not empty, and its size in bytes.
func (e Encoding) decodeRune(data []byte) (char rune, size int) {
	switch e {
	case Windows1252:
		return decodeWindows1252(data[0]), 1
	case UTF16LE, UTF16BE:
		return decodeUTF16(data, e.byteOrder())
	case utf32LE, utf32BE:
		if len(data) < 4 {
			return utf8.RuneError, len(data)
		}
		return rune(e.byteOrder().Uint32(data)), 4
	}
	char, size = utf8.DecodeRune(data)
	if char == utf8.RuneError && size == 1 {
		return decodeWindows1252(data[0]), 1
	}
	return char, size
}

// decodeWindows1252 reads the five bytes that the code page leaves undefined as
// the control characters of the same numbers, as browsers do. Every byte then
// has a character of its own, so that text in any other code page survives.
func decodeWindows1252(b byte) rune {
	if char := charmap.Windows1252.DecodeByte(b); char != utf8.RuneError {
		return char
	}
	return rune(b)
}

func decodeUTF16(data []byte, order byteOrder) (char rune, size int) {
	if len(data) < 2 {
		return utf8.RuneError, len(data)
	}
	first := rune(order.Uint16(data))
	if !utf16.IsSurrogate(first) {
		return first, 2
	}
	if len(data) >= 4 {
		if pair := utf16.DecodeRune(first, rune(order.Uint16(data[2:]))); pair != utf8.RuneError {
			return pair, 4
		}
	}
	return utf8.RuneError, 2
}

// appendRune appends a character's bytes, and reports whether the encoding has that character.
func (e Encoding) appendRune(data []byte, char rune) ([]byte, bool) {
	switch e {
	case Windows1252:
		if b, ok := charmap.Windows1252.EncodeRune(char); ok {
			return append(data, b), true
		}
		return append(data, byte(char)), decodeWindows1252(byte(char)) == char
	case UTF16LE, UTF16BE:
		for _, unit := range utf16.AppendRune(nil, char) {
			data = e.byteOrder().AppendUint16(data, unit)
		}
		return data, true
	case utf32LE, utf32BE:
		return e.byteOrder().AppendUint32(data, uint32(char)), true
	}
	return utf8.AppendRune(data, char), true
}

// appendText appends the bytes of text, and reports whether the encoding has all its characters.
func (e Encoding) appendText(data []byte, text string) ([]byte, bool) {
	for _, char := range text {
		var ok bool
		data, ok = e.appendRune(data, char)
		if !ok {
			return data, false
		}
	}
	return data, true
}
