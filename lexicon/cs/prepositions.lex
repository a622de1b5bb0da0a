# Prepositions. RV is the vocalised form.

bez	preposition+gen	RV--2=beze
k	preposition+dat	RV--3=ke,ku/1
nad	preposition+acc+ins	RV--[47]=nade
od	preposition+gen	RV--2=ode
pod	preposition+acc+ins	RV--[47]=pode
před	preposition+acc+ins	RV--[47]=přede RR--7---------8=př
přes	preposition+acc	RV--4=přese
s	preposition+gen+ins	RV--7=se
skrz	preposition+acc	RV--4---------1=skrze
v	preposition+acc+loc	RV--[46]=ve
z	preposition+gen	RV--2=ze
na	preposition+acc+loc
o	preposition+acc+loc
po	preposition+acc+loc
za	preposition+gen+acc+ins
mezi	preposition+acc+ins
mimo	preposition+acc
při	preposition+loc
pro	preposition+acc
ob	preposition+acc
vyjma	preposition+acc
do	preposition+gen
u	preposition+gen
během	preposition+gen
blízko	preposition+gen
dle	preposition+gen
kol	preposition+gen
kolem	preposition+gen
krom	preposition+gen
kromě	preposition+gen
místo	preposition+gen
namísto	preposition+gen
nedaleko	preposition+gen
ohledně	preposition+gen
okolo	preposition+gen
poblíž	preposition+gen
poblíže	preposition+gen
podél	preposition+gen
podle	preposition+gen
pomocí	preposition+gen
prostřednictvím	preposition+gen
stran	preposition+gen
uprostřed	preposition+gen
uvnitř	preposition+gen
včetně	preposition+gen
vedle	preposition+gen
vlivem	preposition+gen
vně	preposition+gen
vprostřed	preposition+gen
doprostřed	preposition+gen
dovnitř	preposition+gen
zevnitř	preposition+gen
zpod	preposition+gen
zpoza	preposition+gen
zprostřed	preposition+gen
následkem	preposition+gen
počátkem	preposition+gen
koncem	preposition+gen
začátkem	preposition+gen
díky	preposition+dat
kvůli	preposition+dat
naproti	preposition+dat
navzdory	preposition+dat
oproti	preposition+dat
proti	preposition+dat
vstříc	preposition+dat
vůči	preposition+dat
vzdor	preposition+dat
napříč	preposition+ins
vzhledem	preposition+first-part
nehledě	preposition+first-part
versus	preposition+nom
kontra	preposition+nom
via	preposition+nom

# In foreign names and phrases
de	preposition+nom+foreign
di	preposition+foreign
del	preposition+foreign
della	preposition+foreign
du	preposition+foreign
da	preposition+foreign
of	preposition+foreign
in	preposition+foreign
for	preposition+foreign
at	preposition+foreign
from	preposition+foreign
with	preposition+foreign
von	preposition+foreign
van	preposition+foreign
ad	preposition+foreign
ex	preposition+foreign
