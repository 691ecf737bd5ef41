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
sleep 3 # for the plans that are offered beside the result
shoot window
xdotool key ctrl+2
shoot votes
xdotool key ctrl+3
sleep 6
xdotool key Left Left
shoot trade-off
xdotool key ctrl+q
wait "$planner"

cat >"$HOME/panel.csv" <<'END'
Site no.,Site,Roads,Medical,Power,Police,Total
,Weight,1,2,1,1,
1,Levee breach,2,4,3,1,10
2,Road bridge,1,6,7,3,17
3,Care home,5,1,4,2,12
4,Field clinic,6,2,5,5,18
5,Substation,7,7,1,8,23
6,Water works,8,5,2,7,22
7,Campsite,9,8,10,4,31
8,Pump station,10,9,6,10,35
9,Primary school,4,3,8,6,21
10,Dairy farm,14,10,14,11,49
11,Rail bridge,3,13,12,9,37
12,Sewage plant,13,11,11,15,50
13,Landslip,11,14,15,12,52
14,Radio mast,15,12,9,13,49
15,Fuel depot,12,15,13,14,54
END
start "$HOME/example.sortie"
xdotool key ctrl+shift+i
sleep 2
xdotool type "$HOME/panel.csv"
xdotool key Return
shoot preview
xdotool key Escape ctrl+q
wait "$planner"

./sortie solve assets/example.sortie --vehicles 3 --until 30m --out "$HOME/vehicles.sortie" >/dev/null
start "$HOME/vehicles.sortie"
sleep 3
shoot vehicles
