package translit

// alphabet spells each character in every scheme, in the order of the constants.
var alphabet = [...][schemeCount]rune{
	{0x0621, '\'', 'C', '\'', '\''}, // hamza
	{0x0622, '|', 'M', '|', 'Ā'},    // alif with madda
	{0x0623, '>', 'O', 'O', 'Â'},    // hamza above alif
	{0x0624, '&', 'W', 'W', 'ŵ'},    // hamza on waw
	{0x0625, '<', 'I', 'I', 'Ă'},    // hamza below alif
	{0x0626, '}', 'Q', '}', 'ŷ'},    // hamza on ya
	{0x0627, 'A', 'A', 'A', 'A'},    // alif
	{0x0628, 'b', 'b', 'b', 'b'},    // ba
	{0x0629, 'p', 'p', 'p', 'ħ'},    // ta marbuta
	{0x062A, 't', 't', 't', 't'},    // ta
	{0x062B, 'v', 'v', 'v', 'θ'},    // tha
	{0x062C, 'j', 'j', 'j', 'j'},    // jim
	{0x062D, 'H', 'H', 'H', 'H'},    // emphatic ha
	{0x062E, 'x', 'x', 'x', 'x'},    // kha
	{0x062F, 'd', 'd', 'd', 'd'},    // dal
	{0x0630, '*', 'V', '*', 'ð'},    // dhal
	{0x0631, 'r', 'r', 'r', 'r'},    // ra
	{0x0632, 'z', 'z', 'z', 'z'},    // zay
	{0x0633, 's', 's', 's', 's'},    // sin
	{0x0634, '$', 'c', '$', 'š'},    // shin
	{0x0635, 'S', 'S', 'S', 'S'},    // sad
	{0x0636, 'D', 'D', 'D', 'D'},    // dad
	{0x0637, 'T', 'T', 'T', 'T'},    // emphatic ta
	{0x0638, 'Z', 'Z', 'Z', 'Ď'},    // emphatic za
	{0x0639, 'E', 'E', 'E', 'ς'},    // ayn
	{0x063A, 'g', 'g', 'g', 'γ'},    // ghayn
	{0x0640, '_', '_', '_', '_'},    // tatweel
	{0x0641, 'f', 'f', 'f', 'f'},    // fa
	{0x0642, 'q', 'q', 'q', 'q'},    // qaf
	{0x0643, 'k', 'k', 'k', 'k'},    // kaf
	{0x0644, 'l', 'l', 'l', 'l'},    // lam
	{0x0645, 'm', 'm', 'm', 'm'},    // mim
	{0x0646, 'n', 'n', 'n', 'n'},    // nun
	{0x0647, 'h', 'h', 'h', 'h'},    // ha
	{0x0648, 'w', 'w', 'w', 'w'},    // waw
	{0x0649, 'Y', 'Y', 'Y', 'ý'},    // alif maqsura
	{0x064A, 'y', 'y', 'y', 'y'},    // ya
	{0x064B, 'F', 'F', 'F', 'ã'},    // fathatan
	{0x064C, 'N', 'N', 'N', 'ũ'},    // dammatan
	{0x064D, 'K', 'K', 'K', 'ĩ'},    // kasratan
	{0x064E, 'a', 'a', 'a', 'a'},    // fatha
	{0x064F, 'u', 'u', 'u', 'u'},    // damma
	{0x0650, 'i', 'i', 'i', 'i'},    // kasra
	{0x0651, '~', '~', '~', '~'},    // shadda
	{0x0652, 'o', 'o', 'o', '.'},    // sukun
	{0x0670, '`', 'e', '`', 'á'},    // dagger alif
	{0x0671, '{', 'L', '{', 'Ä'},    // alif wasla
	{0x067E, 'P', 'P', 'P', 'p'},    // pe
	{0x0686, 'J', 'J', 'J', 'c'},    // che
	{0x06A4, 'V', 'B', 'V', 'v'},    // ve
	{0x06AF, 'G', 'G', 'G', 'g'},    // gaf
}
