package ringview

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"weft/engine/patternizer"
	"weft/engine/patternizer/survival"
	"weft/render/ring"
)

// readySeconds is how much longer than the ghost a person gets to see the first walls.
const readySeconds = 1

// game lets a person steer through the run, under the solver's rules.
type game struct {
	*view
	keys        *keyCatcher
	on          bool
	played      *patternizer.Run // the run being played
	player      survival.Player
	left, right bool // which keys are down, as are the next two
	focus, swap bool
	from        float64 // the time that each try starts at
}

func (g *game) init(v *view) {
	*g = game{view: v}
	g.keys = &keyCatcher{game: g}
	g.keys.ExtendBaseWidget(g.keys)
}

func (g *game) toggle() {
	if g.on {
		g.leave()
		return
	}
	g.editing.stop()
	g.host.Window().Canvas().Focus(g.keys)
	g.on = true
	g.played = g.run
	g.left, g.right, g.focus, g.swap = false, false, false, false
	g.from = ring.Start(g.played) - readySeconds
	if g.played.IsLevel() { // nobody wants to play a minute to get to the hard part
		g.from = min(g.clock.now(), g.played.End-readySeconds) - readySeconds
	}
	g.togglesChanged()
	g.begin()
}

// begin puts the player where the ghost starts, since a pattern may not be beatable from anywhere else.
func (g *game) begin() {
	g.player = survival.Player{Time: g.from, Place: g.played.Solution.Place(g.from)}
	g.clock.resetTickTime()
	g.field.paint()
}

func (g *game) inPlay() bool { return g.player.Death == nil && g.player.Time < ring.Stop(g.played) }

func (g *game) advance(seconds float64) {
	velocity := 0.0
	if g.right {
		velocity += g.played.Level.TurnSpeed()
	}
	if g.left {
		velocity -= g.played.Level.TurnSpeed()
	}
	if g.focus {
		velocity *= patternizer.FocusPace
	}
	g.player = g.played.Course.Steer(g.player, velocity, g.player.Time+seconds)
	g.swapIfHeld()
	g.field.paint()
}

// swapIfHeld swaps as soon as the cooldown allows, as the game does while the key is down.
func (g *game) swapIfHeld() {
	if g.swap && g.inPlay() {
		g.player = g.played.Course.Swap(g.player)
	}
}

// leave ends the game, and gives the keyboard back to the editor.
func (g *game) leave() {
	g.stop()
	g.focusEditor()
}

func (g *game) stop() {
	if g.on {
		g.on = false
		g.played = nil
		g.clock.resetTickTime()
		g.togglesChanged()
		g.field.paint()
	}
}

// picture returns what the playfield shows of the game. The player is nil unless one is on.
func (g *game) picture() (player *ring.Player, time float64, message string) {
	if !g.on {
		return nil, 0, ""
	}
	player = &ring.Player{Place: g.player.Place}
	switch death := g.player.Death; {
	case death != nil:
		player.Killer = &g.played.Walls.All[death.Wall]
		message = "Hit at " + patternizer.Seconds(death.Time) + ". Space tries again, Esc leaves."
	case !g.inPlay():
		message = "You survived. Space plays again, Esc leaves."
	case g.played.AllowsSwap():
		message = "Left and Right turn, Shift focuses, Space swaps. Esc leaves."
	default:
		message = "Left and Right turn, Shift focuses. Esc leaves."
	}
	return player, g.player.Time, message
}

// setKey records a key going down or up, after playing the time until now with the keys as they were.
func (g *game) setKey(key fyne.KeyName, down bool) {
	if !g.on {
		return
	}
	g.clock.tick()
	switch key {
	case fyne.KeyLeft, fyne.KeyA:
		g.left = down
	case fyne.KeyRight, fyne.KeyD:
		g.right = down
	case desktop.KeyShiftLeft, desktop.KeyShiftRight:
		g.focus = down
	case fyne.KeySpace:
		g.swap = down && g.inPlay() // or else this press starts again
		g.swapIfHeld()
	}
}

// keyCatcher lies under the playfield, and has the focus during a game.
type keyCatcher struct {
	widget.BaseWidget
	game *game
}

func (k *keyCatcher) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(canvas.NewRectangle(color.Transparent))
}

func (k *keyCatcher) FocusGained()             {}
func (k *keyCatcher) FocusLost()               { k.game.stop() }
func (k *keyCatcher) TypedRune(rune)           {}
func (k *keyCatcher) KeyDown(e *fyne.KeyEvent) { k.game.setKey(e.Name, true) }
func (k *keyCatcher) KeyUp(e *fyne.KeyEvent)   { k.game.setKey(e.Name, false) }

func (k *keyCatcher) TypedKey(e *fyne.KeyEvent) {
	switch restarts := e.Name == fyne.KeySpace || e.Name == fyne.KeyReturn; {
	case e.Name == fyne.KeyEscape:
		k.game.leave()
	case e.Name == fyne.KeySpace && k.game.on && (k.game.swap || k.game.inPlay() && k.game.played.AllowsSwap()):
		// It has swapped, and must not also start again, even if the swap was fatal.
	case restarts && k.game.on:
		k.game.begin()
	case restarts && k.game.run != nil:
		k.game.toggle()
	}
}
