package token

// NextField is [Next] for text that is already tokenized: it cuts only at
// spaces, tabs and line ends, and takes the kind from [Classify]. Break marks
// the last token of a line, or of the text.
func NextField(text string, from int) (Token, bool) {
	if from < 0 || from >= len(text) {
		return Token{}, false
	}
	start := fieldStart(text, from)
	if start == len(text) {
		return Token{}, false
	}
	end := fieldEnd(text, start)
	next := fieldGap(text, end)
	lineEnds := next == len(text) || isLineEnd(text[next])
	return Token{text[start:end], start, end, Classify(text[start:end]), end < len(text), lineEnds}, true
}

func isLineEnd(b byte) bool   { return b == '\n' || b == '\r' }
func isSeparator(b byte) bool { return b == ' ' || b == '\t' || isLineEnd(b) }

func fieldStart(text string, at int) int {
	for at < len(text) && isSeparator(text[at]) {
		at++
	}
	return at
}

func fieldEnd(text string, at int) int {
	for at < len(text) && !isSeparator(text[at]) {
		at++
	}
	return at
}

// fieldGap passes over what follows a field, up to the next field or line end.
func fieldGap(text string, at int) int {
	for at < len(text) && (text[at] == ' ' || text[at] == '\t') {
		at++
	}
	return at
}
