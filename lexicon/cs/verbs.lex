# Irregular verbs, homonyms, and corrections of generated verbs.

# ---- Auxiliary and modal
být	být	aspect=N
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
lhát	psát+no-passive	aspect=N Vf--------N=nelhat,nelhát/1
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
přistát	dostat+no-passive+perfective	aspect=D
přivstat	dostat+no-passive+perfective	aspect=D
obstát	bát+no-passive+perfective	aspect=D
dostát	bát+no-passive+perfective	aspect=D
postát	bát+no-passive+perfective	aspect=D
bát	bát+no-passive	aspect=N
dít	sít+no-passive	aspect=N
zdát	znát+no-passive	aspect=N

# ---- Others
říci	říci+perfective	aspect=D
vzít	začít+perfective	aspect=D imperative=vezmi Vi-S---2+=vem/6 Vi-P---2+=vemte/6
jíst	jíst	aspect=N past=jed imperative=jez
plakat	mazat+no-passive	aspect=N present=pláč
skákat	mazat	aspect=N imperative=skákej
týkat	dělat+no-passive	aspect=N VB-S---3P-AA+=týče/1
nechat	dělat+perfective	aspect=D Vi-S---2=nech,nechej/1 Vi-P---1=nechme,nechejme/1 Vi-P---2=nechte,nechejte/1
nenávidět	trpět+pl-í-ejí	aspect=N imperative=nenáviď
slyšet	trpět	aspect=N
stonat	chápat+no-passive	aspect=N present=stůň
rozstonat	chápat+no-passive+perfective	aspect=D present=rozstůň
nehnat	none
nepsat	none
nelhat	none
nelkat	none
nespat	none
nestlat	none
nesrat	none
