# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# What the HD44780's two ROMs show by themselves, and who gets the eight free glyphs.
# rig: file tests/models/pins.sh
# shellcheck source=tests/models/pins.sh
. ./pins.sh

start() {
	unplug
	group "$1"
	model hd44780 columns=40 rom="$1"
	plug ledmsg-hd44780 columns=40 rom="$1"
	pause 70ms
}

# shows NAME GLYPHS TEXT [SEEN]: so many glyphs are drawn for it.
shows() {
	begin
	show '%s\n' "$3"
	pause 30ms
	verify "$1: glyphs drawn" count glyph-rows $(($2 * 8))
	expect 20ms "$1" text "${4:-$3}"
}

start a00
shows 'half-width kana' 0 '｡｢｣､ｦｧｨｩｪｫｬｭｮｯｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ'
shows 'the rest of them' 0 'ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞ'
shows 'full-width kana' 0 '「コーヒー・ガス、パン。」' '｢ｺｰﾋｰ·ｶﾞｽ､ﾊ°ﾝ｡｣'
shows 'hiragana' 0 'こんにちは ありがとう' 'ｺﾝﾆﾁﾊ ｱﾘｶﾞﾄｳ'
is 'which read back as written' "$(cat $DEV)" 'こんにちは ありがとう'
shows 'Greek' 0 'Ω π α βεθμρσΣ' 'Ω π α ßεθμρσΣ'
shows 'symbols' 0 '√∞¢£·ˣ 千万円 ∑■' '√∞¢£·ˣ 千万円 Σ█'
shows 'twins' 0 'АВЕКМНОРСТХ аеорсух ΑΒΕΖΗΙΚΜΝΟΡΤΥΧο'
shows 'eight glyphs go to what has no twin' 8 'Привет, как дела? Хорошо'
shows 'a twin among the glyphs is drawn once' 0 'ПΠ кκ'

start a00
shows 'what nothing resembles comes first' 8 \
	'Съешь же ещё этих мягких булок' 'Cъewb жe eщe эtиx mяrкиx 6yлoк'
start a00
shows 'the most frequent come next' 8 'àáâãèéêë ìì' 'àáâãèéêe ìì'
start a00
shows 'an accent is the first to go' 8 'Καλημέρα φίλε, τι ψάχνεις;' 'Καλημερα φιλε, τι ψαχνειs;'

start a02
shows 'Cyrillic capitals' 0 'АБВГДЕЁЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЭЮЯ' \
	'АБВГДЕЁЖЗИЙКЛМНОПРСТУØХЦЧШЩЪЫЭЮЯ'
shows 'Greek' 0 'ΓΘΠΣΩ αδεμπστω ό'
shows 'symbols' 0 '▶◀“”⏫⏬●↲↑↓→←≤≥▲▼ ♪♬🔔∞♥∩‖ƒ´⌂'
shows 'small letters are drawn' 3 'Привет'
shows 'and stay small when the glyphs run out' 7 \
	'джзлнфцюя вит' 'дж3лнфцюy вut'
shows 'kana are not there' 1 'ｱ' '�'
