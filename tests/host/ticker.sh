# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The headlines that the ticker of docs/recipes.md finds in each kind of feed.
. tests/host/lib/host.sh
host_packages python3-feedparser

sed -n '/^## News ticker/,/^## Log/p' "$TOP/docs/recipes.md" | sed '1,/^```/d; /^```/,$d' >ticker

# Runs one round of it, with a file for the web and the output for the display.
# shellcheck disable=SC2317 # the recipe calls them
headlines() (
	timeout() { cat feed; }
	ledmsgctl() { tr '\n' '|'; }
	sleep() { exit; }
	cat >feed
	# shellcheck source=/dev/null
	. ./ticker 2>log
)

# rss ENCODING TITLE...
rss() {
	printf '<?xml version="1.0" encoding="%s"?>\n<rss version="2.0"><channel><title>Feed</title>' "$1"
	shift
	printf '<item><title>%s</title><description>More</description></item>' "$@"
	printf '</channel></rss>'
}

is 'RSS 2.0' "$(rss UTF-8 'Tea &amp; jam' '<![CDATA[“Växjö”]]>' '
	Two
	lines' | headlines)" 'Tea & jam|“Växjö”|Two lines|'
is 'numeric entities' "$(rss US-ASCII '&#8364;5, 4&#xB0;C' 'Twice &amp;#8211; escaped' | headlines)" \
	'€5, 4°C|Twice – escaped|'
for pair in ISO-8859-1:Grüße windows-1251:Новости Shift_JIS:天気 UTF-16:שלום; do
	is "${pair%:*}" "$(rss "${pair%:*}" "${pair#*:}" | iconv -t "${pair%:*}" | headlines)" "${pair#*:}|"
done
is 'Atom' "$(headlines <<'END'
<feed xmlns="http://www.w3.org/2005/Atom"><title>Feed</title>
<entry><source><title>Elsewhere</title></source><title>1 &lt; 2 &lt;b&gt;</title></entry>
<entry><title type="html">&lt;b&gt;Bold&lt;/b&gt;&lt;br&gt;caf&amp;eacute;</title></entry>
<entry><title type="xhtml"><div xmlns="http://www.w3.org/1999/xhtml">A <i>&amp;</i> B</div></title></entry>
<entry><summary>No title</summary></entry>
</feed>
END
)" '1 < 2 <b>|Bold café|A & B||'
is 'RSS 1.0' "$(headlines <<'END'
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns="http://purl.org/rss/1.0/">
<channel rdf:about="a"><title>Feed</title><items><rdf:Seq><rdf:li resource="b"/></rdf:Seq></items></channel>
<image rdf:about="c"><title>Logo</title></image>
<item rdf:about="b"><title>First</title></item>
</rdf:RDF>
END
)" 'First|'
# shellcheck disable=SC2016 # it must not be expanded
is 'a headline stays text' "$(rss UTF-8 '--loop $(touch ran)' 'a&#27;[5mb&#12;c&#13;d' | headlines)" \
	'--loop $(touch ran)|a [5mb c d|'
is 'a page that is no feed shows nothing' "$(echo 'Not <found' | headlines)" ''
like '... and the cause is named' "$(cat log)" '^no headlines: .'
done_testing
