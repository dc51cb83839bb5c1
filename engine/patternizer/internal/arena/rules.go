package arena

// Rules are what the player can do from a time on.
type Rules struct {
	From     float64
	Pace     float64 // the player's speed, as a multiple of the one that a course is tried at
	Cooldown float64 // the seconds from one swap to the next; 0 where there is no swap
}

const (
	// UsualCooldown is the seconds between swaps, at a multiplier of 1.
	UsualCooldown = 0.6
	leastCooldown = 8.0 / 60
)

// Cooldown returns the seconds between swaps for a level's multiplier.
func Cooldown(multiplier float64) float64 { return max(UsualCooldown*multiplier, leastCooldown) }
