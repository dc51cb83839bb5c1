-- Riptide: unfair on purpose.
u_execScript("patterns.lua")

-- Rings whose gap jumps to the far side.
function flips(count)
    local gap = u_rndInt(1, l_getSides())
    for _ = 1, count do
        for i = 1, l_getSides() - 1 do
            w_wall(gap + i, 40)
        end
        t_wait(18) -- frames; 60 make a second
        gap = gap + math.floor(l_getSides() / 2)
    end
    t_wait(30)
end

function onInit()
    l_setSides(6)
    l_setSpeedMult(1.6)
    l_setRotationSpeed(0.08)

    -- Every 15 seconds the level speeds up, and picks a new number of sides.
    l_setIncTime(15)
    l_setSpeedInc(0.1)
    l_setSidesMin(5)
    l_setSidesMax(8)
end

function onStep()
    local pick = u_rndInt(1, 3)
    if pick == 1 then
        stairs(4)
    elseif pick == 2 then
        checkers(4)
    else
        flips(4)
    end
end
