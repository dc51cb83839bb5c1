-- Lagoon: plain walls that speed up. Change a number, and watch the verdict.

-- This runs Scripts/patterns.lua, which defines stairs, zigzag and the rest.
u_execScript("patterns.lua")

-- The game calls this once, before the level starts.
function onInit()
    l_setSides(6)
    l_setSpeedMult(1.6)
    l_setRotationSpeed(0.06)

    -- Every 15 seconds comes an increment: the walls clear, and the level gets harder.
    l_setIncTime(15)
    l_setSpeedInc(0.15)
    l_setSpeedMax(3.5)
    l_setRotationSpeedInc(0.02)
    l_setRotationSpeedMax(0.2)

    -- Each increment also picks a new number of sides.
    l_setSidesMin(5)
    l_setSidesMax(7)
end

-- The game calls this whenever the timeline is empty, to ask for more walls.
function onStep()
    local pick = u_rndInt(1, 4)
    if pick == 1 then
        stairs(5)
    elseif pick == 2 then
        zigzag(3)
    elseif pick == 3 then
        checkers(5)
    else
        spiral(10)
    end
end
