package cli

import (
	"cmp"
	"flag"

	"weft/engine/patternizer"
)

func prepareCheck(flags *flag.FlagSet) func(call, string) error {
	loader := newLoader(flags).withOverrides(flags)
	trials := newSideTrials(flags)
	return func(c call, path string) error {
		if patternizer.IsPack(path) && trials.sides == nil && !trials.pool {
			return checkPack(c, path, loader.overrides)
		}
		e, err := loader.evaluate(c, path)
		if err != nil {
			return err
		}
		e.printDiagnostics(c.stdout)
		return cmp.Or(trials.run(c, e), e.verdict())
	}
}
