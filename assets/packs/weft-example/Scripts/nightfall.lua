-- Nightfall: swap, with curving and faster walls. Turn swap off, and watch the verdict.

u_execScript("patterns.lua")

function onInit()
    l_setSides(6)
    l_setSpeedMult(1.9)
    l_setRotationSpeed(0.1)

    -- A swap takes the player straight to the opposite side.
    l_setSwapEnabled(true)

    l_setIncTime(20)
    l_setSpeedInc(0.15)
    l_setSpeedMax(3.5)
    l_setRotationSpeedInc(0.03)
    l_setRotationSpeedMax(0.3)

    -- The crossing needs an even number of sides, so they must not change.
    l_enableRndSideChanges(false)
end

-- The game calls this as the level starts.
function onLoad()
    e_messageAdd("swap to cross the long walls", 150)
end

-- Taking the patterns in turn, and not at random, lets the player learn the level.
local patterns = {
    function() crossing(4) end,
    function() carousel(3) end,
    function() spiral(8) end,
    function() rush(4) end,
    function() zigzag(3) end,
}
local played = 0

function onStep()
    patterns[played % #patterns + 1]()
    played = played + 1
end
