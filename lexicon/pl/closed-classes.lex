# Words with the paradigms of paradigms/pl/closed.par.
ja	personal-ja
ty	personal-ty
on	personal-on
się	reflexive
powinien	should
aby	conditional
ażeby	conditional
by	conditional
byleby	conditional
chociażby	conditional
choćby	conditional
gdyby	conditional
iżby	conditional
jakby	conditional
jakoby	conditional
oby	conditional
żeby	conditional
