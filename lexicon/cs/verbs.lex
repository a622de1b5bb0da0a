# Irregular verbs, homonyms, and corrections of generated verbs.

# ---- Auxiliary and modal
být	být	aspect=N Vi-S---3=budiž/2
mít	mít	aspect=N
chtít	chtít+no-passive	aspect=N
moci	moci+no-passive	aspect=N Vi=none
muset	trpět+pl-í-ejí+no-passive	aspect=N Vi=none
musit	prosit+pl-í-ejí+no-passive	aspect=N Vi=none
smět	sázet+no-passive	aspect=N
lze	defective	aspect=N VB-S---3P-AA=lze
vědět	vědět+no-passive	aspect=N
vidět	trpět	aspect=N imperative=viz

# ---- Verbs of motion, with a future in po-
jít	jít	aspect=N imperative=jdi VB-S---1F-AA=půjdu VB-S---2F-AA=půjdeš VB-S---3F-AA=půjde VB-P---1F-AA=půjdeme,půjdem/6 VB-P---2F-AA=půjdete VB-P---3F-AA=půjdou Vi-S---2+=pojď/1 Vi-P---1+=pojďme/1 Vi-P---2+=pojďte/1
přijít	jít+perfective	aspect=D imperative=přijď
jet	jet+po-future	aspect=N Vi-S---2+=pojeď/1 Vi-P---1+=pojeďme/1 Vi-P---2+=pojeďte/1
nést	nést+po-future	aspect=N
vést	nést+po-future	aspect=N
vézt	nést+po-future	aspect=N
lézt	nést+po-future+no-passive	aspect=N
růst	nést+po-future+no-passive	aspect=N
kvést	nést+po-future+no-passive	aspect=N
běžet	trpět+po-future+no-passive	aspect=N
letět	trpět+po-future+no-passive	aspect=N
téci	péci+po-future+no-passive	aspect=N
hnát	brát+po-future	aspect=N Vf--------N=nehnat,nehnát/1

# ---- A long infinitive that is short after ne-
brát	brát	aspect=N Vf--------N=nebrat,nebrát/1
prát	brát	aspect=N Vf--------N=neprat,neprát/1
psát	psát	aspect=N Vf--------N=nepsat,nepsát/1
lhát	brát+no-passive	aspect=N Vf--------N=nelhat,nelhát/1
žrát	brát	aspect=N Vf--------N=nežrat,nežrát/1
cpát	brát	aspect=N Vf--------N=necpat,necpát/1
rvát	brát	aspect=N Vf--------N=nervat,nervát/1
řvát	brát+no-passive	aspect=N Vf--------N=neřvat,neřvát/1
štvát	brát	aspect=N Vf--------N=neštvat,neštvát/1
drát	brát	aspect=N Vf--------N=nedrat,nedrát/1
vzdát	znát+perfective	aspect=D Vf--------N=nevzdat,nevzdát/1
vdát	znát+perfective	aspect=D Vf--------N=nevdat,nevdát/1
zvát	brát	aspect=N Vf--------N=nezvat,nezvát/1
spát	spát+no-passive	aspect=N Vf--------N=nespat,nespát/1
znát	znát	aspect=N Vf--------N=neznat,neznát/1
ptát	znát+no-passive	aspect=N Vf--------N=neptat,neptát/1
dbát	znát	aspect=N Vf--------N=nedbat,nedbát/1
dát	znát+perfective	aspect=D Vf--------N=nedat,nedát/1

# ---- Homonyms. The noun is stát-1.
stát-2	dostat+perfective+no-passive	aspect=D Vf--------N=nestat,nestát/1
stát-3	bát+no-passive	aspect=N
dostat	dostat+perfective	aspect=D
nastat	dostat+no-passive+perfective	aspect=D
přestat	dostat+no-passive+perfective	aspect=D
zůstat	dostat+no-passive+perfective	aspect=D
vstát	dostat+no-passive+perfective	aspect=D
povstat	dostat+no-passive+perfective	aspect=D
vyvstat	dostat+no-passive+perfective	aspect=D
ustat	dostat+no-passive+perfective	aspect=D
zastat	dostat+no-passive+perfective	aspect=D
zaostat	dostat+no-passive+perfective	aspect=D
přivstat	dostat+no-passive+perfective	aspect=D
přistát	dostat+long-past+no-passive+perfective	aspect=D
obstát	bát+no-passive+perfective	aspect=D
dostát	bát+no-passive+perfective	aspect=D
postát	bát+no-passive+perfective	aspect=D
přestát	bát+no-passive+perfective	aspect=D
ustát	bát+no-passive+perfective	aspect=D
vystát	bát+no-passive+perfective	aspect=D
bát	bát+no-passive	aspect=N
dít	sít+no-passive	aspect=N
zdát	znát+long-past+no-passive	aspect=N

# ---- Others
říci	říci+perfective	aspect=D
vzít	začít+perfective	aspect=D imperative=vezmi Vi-S---2+=vem/6 Vi-P---2+=vemte/6
jíst	jíst	aspect=N past=jed imperative=jez
skákat	mazat	aspect=N imperative=skákej
týkat	dělat+no-passive	aspect=N VB-S---3P-AA+=týče/1
nenávidět	trpět+pl-í-ejí	aspect=N imperative=nenáviď
slyšet	trpět	aspect=N
chápat	chápat	aspect=N imperative=chápej
zet	sít+no-passive	aspect=N
začít	začít+perfective	aspect=D VpQW---XR-AA+=začla/6 VpNS---XR-AA+=začlo/6 VpMP---XR-AA+=začli/6 VpTP---XR-AA+=začly/6
váhat	dělat+no-passive	aspect=N
válet	sázet	aspect=N
myslet	trpět+iotated+pl-í-ejí	aspect=N
mnout	minout	aspect=N
léčit	prosit+short	aspect=N
krást	nést	aspect=N
závidět	trpět+pl-í-ejí+no-passive	aspect=N
vehnat	brát+perfective	aspect=D
udát	znát+perfective	aspect=D VpNS---XR-AA+=událo/1 VpQW---XR-AA+=udála/1 VpYS---XR-AA+=udál/1 VpTP---XR-AA+=udály/1
pospíšit	prosit+perfective+no-passive	aspect=D imperative=pospěš
uspíšit	prosit+perfective	aspect=D imperative=uspěš
putovat	kupovat+po-future+no-passive	aspect=N
plout	krýt+po-future+no-passive	aspect=N
přesvědčit	prosit+perfective	aspect=D Vi-S---2=přesvědč,přesvědči/1 Vi-P---1=přesvědčme,přesvědčeme/1 Vi-P---2=přesvědčte,přesvědčete/1
hnout	minout+perfective	aspect=D
chybět	trpět+pl-í-ejí+no-passive	aspect=N
hádat	dělat	aspect=N
dávat	dělat	aspect=N
nedoslýchat	dělat+no-passive	aspect=N

# ---- Negated infinitives, and rare verbs that would shadow comparatives
nebrat	none
nedat	none
neznat	none
nedbat	none
neptat	none
neprat	none
nezvat	none
nezdat	none
nevzdat	none
menšit	none
lehčit	none
nehnat	none
nepsat	none
nelhat	none
nelkat	none
nespat	none
nestlat	none
nesrat	none

# ---- Both liji and leji
lít	lít	aspect=N
nalít	lít+perfective	aspect=D
vylít	lít+perfective	aspect=D
polít	lít+perfective	aspect=D
dolít	lít+perfective	aspect=D
přelít	lít+perfective	aspect=D
rozlít	lít+perfective	aspect=D
zalít	lít+perfective	aspect=D
prolít	lít+perfective	aspect=D
slít	lít+perfective	aspect=D
vlít	lít+perfective	aspect=D
odlít	lít+perfective	aspect=D
ulít	lít+perfective	aspect=D

# ---- The passive in -žen as well
obtrhnout	tisknout+passive-en+perfective	aspect=D
otrhnout	tisknout+passive-en+perfective	aspect=D
trhnout	tisknout+passive-en+perfective	aspect=D
vtrhnout	tisknout+passive-en+perfective	aspect=D

# ---- The imperative with u for ů as well
rozpůlit	prosit+perfective	aspect=D	Vi-S---2=rozpul,rozpůl/1	Vi-P---1=rozpulme,rozpůlme/1	Vi-P---2=rozpulte,rozpůlte/1
