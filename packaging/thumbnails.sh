#!/bin/bash
# Draws the gallery's pictures, presets/thumbnails/NAME.png. Needs ImageMagick.
# Usage: packaging/thumbnails.sh [PATH_OF_PFC_CLI]
set -euo pipefail

root=$(cd "$(dirname "$0")/.." && pwd)
cli=${1:-$root/build/bin/pfc-cli}
mkdir -p "$root/presets/thumbnails"

# draw NAME PRESET TIME X,Y,W,H [OPTION]...
draw() {
    local picture=$root/presets/thumbnails/$1.png
    "$cli" render "$root/presets/$2.json" --until "$3" --region "$4" --set view.second=null \
        --width 640 --height 400 --out "$picture" "${@:5}"
    # A palette makes the file a third of the size.
    convert "$picture" -resize 320x200 -strip +dither -colors 128 "PNG8:$picture"
}

preset() { draw "$1" "$@"; }

preset three-crystallites 130 56,42,288,180
preset noise-seeds 530 0,0,301,188
preset grain-growth 1500 0,0,480,300
preset epitaxy 340 40,0,256,160
preset soft-substrate 330 40,10,256,160

preset coexistence 1300 6,25,240,150
preset argon 1500 2,0,200,125
preset liquid 400 0,0,128,80
preset stripes 1500 0,0,240,150
preset reconstruction 44 16,26,224,140

preset vacancy 4 19,35,88,55
preset grain-boundary 60 20,60,160,100
preset dislocation-pair 200 20,50,160,100 --view stress-xx
preset shrinking-grain 300 14,5,224,140

preset elastic 0 0,0,96,60
preset tensile-test 1500 0,0,256,160
preset load-cycle 1800 0,0,288,180 --view stress-xx --no-marks
preset grips 1500 30,1,320,200 --no-marks
preset glide 3600 7,0,240,150
preset crack 2500 74,44,256,160

preset directional-solidification 2200 0,20,500,312 --view orientation
preset zone-annealing 4000 40,0,320,200
preset weld 1200 70,20,288,180

preset eutectic 3500 0,46,254,159
preset misfit-spinodal 4000 0,46,254,159 --no-marks
preset segregation 1000 28,5,200,125
preset cottrell 2000 28,40,200,125 --no-marks

preset three-grains 190 0,0,1,1 --view spheres --dark --set view.depth.zoom=1.5
preset bcc-coexistence 2000 0,0,1,1 --view spheres --dark --set view.depth.zoom=1.6
preset twist-boundary 300 0,0,1,1 --view spheres --dark
preset bcc-tensile-test 400 0,0,1,1 --view spheres --dark --set view.depth.zoom=1.3

preset graphene 600 0,0,160,100
preset graphene-crack 3500 42,20,240,150
preset two-peaks 200 0,0,176,110
preset quasicrystal 110 0,29,153,96

preset square-crystals 80 0,5,249,156
preset spinodal 300 0,0,256,160
preset swift-hohenberg 42 0,6,301,188
preset one-dimension 1500 50,0,100,1
preset method-two 80 0,0,201,126

# A lesson starts from a bare box, so its picture may come from the preset of its subject.
draw lesson-coexistence lesson-coexistence 3000 0,0,200,125
draw homework-lever-rule homework-lever-rule 5000 0,0,200,125
draw lesson-nucleation three-crystallites 30 82,61,112,70
draw lesson-grain-boundaries shrinking-grain 300 14,5,224,140 --view orientation
draw lesson-strength crack 2500 74,44,256,160 --view stress-yy
draw lesson-eutectic eutectic 2500 40,75,160,100
draw lesson-lattices two-peaks 200 20,10,96,60
draw lesson-films epitaxy 480 0,0,320,200 --view stress-xx
