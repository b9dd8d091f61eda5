# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# What setup takes, what it says of the rest, and what it lists.

# written LINE ARGUMENT...: the dtoverlay line that they make.
written() {
	line=$1
	shift
	given ''
	setup "$@"
	is "takes $*" "$(head -n 1 "$CONFIG")" "dtoverlay=ledmsg-$line"
	given ''
}

refused 'width takes a multiple of 8 from 8 to 4096, not 30; try 24 or 32' max7219 width=30
refused "layout takes rows.snake.snake-upright, not snak; did you mean 'snake'" max7219 layout=snak
refused 'layout takes rows.snake-upright,' max7219-7seg layout=snake
refused 'rotate takes 0.90.180.270, not 45' max7219 rotate=45
refused "takes standard.lcm1602.mjkdz.*did you mean 'mjkdz'" hd44780-i2c backpack=mjkzd
refused "did you mean 'parola'" max7219 module=parolla
refused 'speed takes .* 1 to 10000000' max7219 speed=0
refused 'columns takes .* 1 to 20, not 40: a backpack has no second E' hd44780-i2c columns=40 lines=4
refused 'lines takes only 1, not 2: split' hd44780 split
refused 'columns takes a multiple of 2 .*try 14 or 16' hd44780 split lines=1 columns=15
refused 'control_word has no default' hdsp87xx
refused 'first_address takes .* 0 to 24,' hdsp87xx control_word=1 columns=40 first_address=25
refused 'height takes .* 1 to 8, not 9: .*row_select=address' matrix height=9
refused 'row1_code is missing: give all 8' matrix row0_code=3
refused 'row1_code and row2_code are both 6' sign row1_code=6
refused 'row0_code takes .* 0 to 7, not 8' sign row0_code=8
refused 'row_bits takes .* 8 to 32' matrix row_select=chain-one-hot row_bits=7
refused 'width takes .* 1 to 997, not 998: GPIOs' sign pulse_ns=10000 width=998
refused 'digit_select takes direct.address,' 7447 digit_select=chain
refused 'columns takes .* 4 to 32, not 36: .*decoder' nsm1416 columns=36
refused 'spi and bitbang would make two displays' 7seg spi bitbang
refused "no panel 'max7291'; did you mean 'max7219'" max7291
refused "did you mean 'max7219'" --remove max7291
refused "did you mean 'max7219'" --list max7291
refused "no parameter 'backpak'; did you mean 'backpack'" hd44780-i2c backpak=mjkdz
refused "did you mean 'hub12'" P10
refused 'needs quotes' sign message=Hello World
refused 'message takes text' sign message= invert
refused 'columns takes .* 1 to 6, not 8' tm1637 columns=8
refused 'not 4: reverse_threes is for groups of three' tm1637 reverse_threes
refused 'boards takes .* 1 to 2, not 3: each takes the next address' ht16k33 addr=0x76 boards=3
refused 'board_rotate takes 0.180, not 90' ht16k33 board=16x8 board_rotate=90
refused 'board takes 8x8.16x8.16x8-wing, not 7seg' ht16k33 mirror
refused 'write 0x70' ht16k33 addr=70
refused 'write 0x27' hd44780-i2c addr=27
refused 'an I2C address from 0x08 to 0x77' hd44780-i2c addr=0x7e
refused 'message takes text' sign 'message=C:\temp'
refused 'message takes text' sign 'message=a\b'
refused 'message takes text' sign width=30,message=Hello,invert
for name in leds soc memory; do
	refused "node=$name would overwrite" sign node=$name
done
refused 'node takes a name' sign node=__symbols__

written max7219,width=64,height=16 max7219 width=64,height=16
written max7219,width=64,height=16 max7219 width=64, height=16
written max7219,width=64,invert dtoverlay=ledmsg-max7219,width=64,invert
written max7219,width=64,height=16 max7219 width = 64 height=16
written max7219,width=64,height=16 max7219 'width=64 height=16'
written max7219-7seg,layout=rows,cable_at_left MAX7219_7seg Layout=Rows cable-at-left
written 'sign,oe_pin=17,node=Hall,message=Hi There' sign oe_pin=GPIO17 node=Hall 'message=Hi There'
written hd44780-i2c,addr=0x3f hd44780-i2c addr=3F
written hd44780-i2c,addr=39 hd44780-i2c addr=39
says 'which is 0x27, as it says' 'means 0x27; .*write 0x39'
written matrix,row_bits=99 matrix row_bits=99
written sign,pulse_ns=10000,width=997 sign pulse_ns=10000 width=997

setup --list max7219
says 'the list has choices and defaults' '^layout +rows.snake.snake-upright, default rows$'
says 'and sizes' '^width +8 to 4096 in steps of 8, default 32$'
says 'the word for a default that is a number' '^module +fc16.*, default fc16$'
says 'and descriptions' '^    Degrees that the picture is turned clockwise'
for panel in $(ledmsgctl setup --list); do
	ledmsgctl setup --list "$panel" | awk -v panel="$panel" '
		name && !/^    [^ ]/ { print panel, name }
		{ name = /^[a-z]/ ? $1 : "" }
		END { if (name) print panel, name }'
done >"$LEDMSG_BOOT/bare"
is 'every parameter of every panel has one' "$(cat "$LEDMSG_BOOT/bare")" ''

# offers WORD...: what bash completes the last of them to.
offers() {
	bash -c '. userspace/completion/ledmsgctl; COMP_WORDS=(ledmsgctl setup "$@")
		COMP_CWORD=$(($# + 1)); _ledmsgctl ledmsgctl; echo "${COMPREPLY[@]}"' bash "$@"
}

is 'completion offers panels' "$(offers hub)" 'hub08-rg hub08 hub12 hub75'
is 'their parameters' "$(offers max7219 cable)" 'cable_at_left cable_at_bottom'
is 'and their words' "$(offers max7219 layout = sn)" 'snake snake-upright'
is 'also right after the =' "$(offers hub12 width = 64 rotate =)" '0 90 180 270'
is 'but nothing for a size' "$(offers hub12 width =)" ''
is 'and parameters again after a value' "$(offers max7219 layout = rows mi)" mirror
