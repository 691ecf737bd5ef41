#!/bin/sh
# Retakes the manual's pictures. make screenshots runs it on a virtual screen.
set -eu
images=docs/images
HOME=$(mktemp -d)
export HOME XDG_CONFIG_HOME="$HOME" FYNE_SCALE=1
trap 'kill "$planner"; wait "$planner" || true; rm -rf "$HOME"' EXIT

window() { xdotool search --sync --onlyvisible --name "$1"; }

# start opens a file, and gives its window the keyboard.
start() {
	./sortie "$1" &
	planner=$!
	id=$(window "^$(basename "$1" .sortie) ")
	xdotool windowfocus --sync "$id" mousemove 1360 760
}

# shoot leaves time for work in the background, which gives no sign outside the window.
shoot() {
	sleep 3
	import -window "$id" -strip "$images/$1.png"
}

cp assets/example.sortie "$HOME"
start "$HOME/example.sortie"
xdotool key ctrl+Return
window unsaved >/dev/null
xdotool key ctrl+s
shoot window
xdotool key ctrl+2
shoot votes
xdotool key ctrl+3
sleep 3
xdotool key Left Left Left
shoot trade-off
xdotool key ctrl+q
wait "$planner"

cat >"$HOME/zone.geojson" <<'END'
{"type": "Feature", "properties": {"name": "Airfield"}, "geometry": {"type": "Polygon",
 "coordinates": [[[9.715, 45.035], [9.75, 45.02], [9.765, 45.05], [9.73, 45.06], [9.715, 45.035]]]}}
END
./sortie solve assets/example.sortie --keep-out "$HOME/zone.geojson" --margin 300 --wind 270/4 --endurance 80m --out "$HOME/rules.sortie" >/dev/null
start "$HOME/rules.sortie"
shoot rules
