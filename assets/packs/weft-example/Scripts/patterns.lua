-- The patterns of the levels.
--
-- w_wall and t_waitS do nothing at once: they add to the timeline, which the game then plays.
-- Sides count clockwise and wrap round, so on a hexagon side 7 is side 1.

local THICKNESS = 40
local SECONDS_PER_TURN = 360 / 567 -- how long the player takes to go once round
local SPAWN_DISTANCE = 1600 -- how far out walls appear

-- In units a second. It follows the difficulty and the increments.
local function wallSpeed()
    return 300 * u_getSpeedMultDM()
end

local function randomSide()
    return u_rndInt(0, l_getSides() - 1)
end

local function randomDirection()
    return 2 * u_rndInt(0, 1) - 1
end

-- Waits for a wall to pass, for the player to move by some sides, and a little more.
-- Every pattern spaces its walls with this, so it stays fair at any speed.
local function waitToMove(sides)
    local passing = THICKNESS / wallSpeed()
    local moving = sides / l_getSides() * SECONDS_PER_TURN
    local spare = 0.25 * u_getDelayMultDM()
    t_waitS(passing + moving + spare)
end

-- The next pattern may start anywhere, so the player needs time to reach any side.
local function rest()
    waitToMove(l_getSides())
end

-- Walls on every side but one.
local function ring(gap)
    for i = 1, l_getSides() - 1 do
        w_wall(gap + i, THICKNESS)
    end
end

-- Rings whose gap steps round.
function stairs(count)
    local gap, direction = randomSide(), randomDirection()
    for _ = 1, count do
        ring(gap)
        gap = gap + direction
        waitToMove(1)
    end
    rest()
end

-- Rings whose gap jumps to the far side and back.
function zigzag(count)
    local gap, jump = randomSide(), math.floor(l_getSides() / 2)
    for _ = 1, count do
        ring(gap)
        gap = gap + jump
        jump = -jump
        waitToMove(math.abs(jump))
    end
    rest()
end

-- Walls on every other side, which trade places with the gaps.
function checkers(count)
    local first = randomSide()
    for row = 1, count do
        for i = 0, l_getSides() - 2, 2 do
            w_wall(first + row + i, THICKNESS)
        end
        waitToMove(1)
    end
    rest()
end

-- Two arms to keep running between.
function spiral(count)
    local side, direction = randomSide(), randomDirection()
    local seconds = 0.22 -- for each side
    -- A wall this thick meets the next one, so the arms have no holes.
    local thickness = seconds * wallSpeed() + 15
    for _ = 1, count do
        w_wall(side, thickness)
        w_wall(side + math.floor(l_getSides() / 2), thickness)
        side = side + direction
        t_waitS(seconds)
    end
    rest()
end

-- Two long walls cut the field in half, and the halves close in turn. Only a swap gets across.
-- It needs an even number of sides.
function crossing(count)
    local side, half = randomSide(), l_getSides() / 2
    local seconds = 1 -- well over the 0.6 s that the player must leave between swaps
    local length = (count - 1) * seconds * wallSpeed() + THICKNESS
    w_wall(side, length)
    w_wall(side + half, length)
    for row = 1, count do
        for i = 1, half - 1 do
            w_wall(side + row * half + i, THICKNESS)
        end
        if row < count then
            t_waitS(seconds)
        end
    end
    rest()
end

-- Rings that turn as they come, each against the one before.
function carousel(count)
    local turn = 0.5 * randomDirection() -- in radians a second
    for _ = 1, count do
        local gap = randomSide()
        for i = 2, l_getSides() - 1 do
            -- The first argument shifts the colour. The last four would change the rate of turning.
            w_wallHModCurveData(0, gap + i, THICKNESS, turn, 0, 0, 0, false)
        end
        turn = -turn
        waitToMove(l_getSides() / 2)
    end
    rest()
end

-- Rings that come faster than the other walls.
function rush(count)
    local boost = 1.4
    -- Without this wait they would catch up with the pattern before.
    local usualTrip = SPAWN_DISTANCE / wallSpeed()
    t_waitS(usualTrip - usualTrip / boost)

    local gap = randomSide()
    for _ = 1, count do
        for i = 1, l_getSides() - 1 do
            w_wallAdj(gap + i, THICKNESS, boost)
        end
        gap = gap + randomDirection()
        waitToMove(1)
    end
    rest()
end
