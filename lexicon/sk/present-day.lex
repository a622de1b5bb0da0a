# Present-day words. Model-labelled.

# People and creatures
ajťák	chlap
antivaxer	chlap
biker	chlap
boomer	chlap
copywriter	chlap
dezinformátor	chlap
dezolát	chlap
euroadvokát	chlap
flexitarián	chlap
freelancer	chlap
gamer	chlap
goblin	chlap
hipster	chlap
insider	chlap
instagramer	chlap
kolobežkár	chlap
kopijník	chlap
kóder	chlap
marketér	chlap
mileniál	chlap
nekromant	chlap
nájazdník	chlap
ork	chlap
oštepník	chlap
podcaster	chlap
recruiter	chlap
reper	chlap
slniečkar	chlap
stalker	chlap
tester	chlap
tiktoker	chlap
vloger	chlap
troll	chlap+ovia
obhospodarovateľ	chlap+ia
ochraňovateľ	chlap+ia
odoberateľ	chlap+ia
osvedčovateľ	chlap+ia
vyberateľ	chlap+ia
barista	hrdina+i
ekoaktivista	hrdina+i
florbalista	hrdina+i
golfista	hrdina+i
lojalista	hrdina+i
startupista	hrdina+i
gryf	had
ajťáčka	žena
antivaxerka	žena
baristka	žena
blogerka	žena
developerka	žena
eurokomisárka	žena
freelancerka	žena
hejterka	žena
influencerka	žena
koučka	žena
líderka	žena
marketérka	žena
mentorka	žena
podcasterka	žena
streamerka	žena
stylistka	žena
testerka	žena
tiktokerka	žena
vegánka	žena
vlogerka	žena
youtuberka	žena

# Things
backend	dub+gen-u
bikesharing	dub+gen-u
biometán	dub+gen-u
bioodpad	dub+gen-u
blockchain	dub+gen-u
brand	dub+gen-u
carsharing	dub+gen-u
cashback	dub+gen-u
chat	dub+gen-u
chatbot	dub+gen-u
commit	dub+gen-u
coworking	dub+gen-u
crowdfunding	dub+gen-u
dashboard	dub+gen-u
dataset	dub+gen-u
denim	dub+gen-u
download	dub+gen-u
elektroodpad	dub+gen-u
emotikon	dub+gen-u
eshop	dub+gen-u
facebook	dub+gen-u
feedback	dub+gen-u
framework	dub+gen-u
frontend	dub+gen-u
fundraising	dub+gen-u
gaming	dub+gen-u
greenwashing	dub+gen-u
hackathon	dub+gen-u
hejt	dub+gen-u
hoax	dub+gen-u
hosting	dub+gen-u
hummus	dub+gen-u
inbox	dub+gen-u
kardigán	dub+gen-u
koment	dub+gen-u
koučing	dub+gen-u
lajk	dub+gen-u
livestream	dub+gen-u
lockdown	dub+gen-u
login	dub+gen-u
longboard	dub+gen-u
mem	dub+gen-u
mentoring	dub+gen-u
mikroplast	dub+gen-u
mobing	dub+gen-u
networking	dub+gen-u
newspeak	dub+gen-u
outfit	dub+gen-u
outlet	dub+gen-u
paddleboard	dub+gen-u
phishing	dub+gen-u
playlist	dub+gen-u
podbod	dub+gen-u
poddruh	dub+gen-u
pokec	dub+gen-u
prompt	dub+gen-u
ransomvér	dub+gen-u
remarketing	dub+gen-u
roaming	dub+gen-u
rozstrek	dub+gen-u
scam	dub+gen-u
screenshot	dub+gen-u
sitkom	dub+gen-u
skyr	dub+gen-u
spyvér	dub+gen-u
stalking	dub+gen-u
stream	dub+gen-u
syžet	dub+gen-u
token	dub+gen-u
upload	dub+gen-u
vlog	dub+gen-u
výduch	dub+gen-u
webdizajn	dub+gen-u
widget	dub+gen-u
workout	dub+gen-u
wrap	dub+gen-u
čet	dub+gen-u
burger	dub+gen-u+loc-i
newsletter	dub+gen-u+loc-i
tutoriál	dub+gen-u+loc-i
odvlhčovač	stroj
webinár	stroj
predstupeň	stroj+drop
trojzubec	stroj+drop
noťas	dub
smajlík	dub
apka	žena
appka	žena
autokamera	žena
elektrokolobežka	žena
elektromobilita	žena
fotovoltaika	žena
fotovoltika	žena
infografika	žena
kombuča	žena
koronakríza	žena
kyberkriminalita	žena
kyberšikana	žena
normostrana	žena
posilka	žena
povolenka	žena
powerbanka	žena
profilovka	žena
storka	žena
stravenka	žena
termokamera	žena
webkamera	žena
únikovka	žena
gamifikácia	funkcia
gentrifikácia	funkcia
monetizácia	funkcia
personalizácia	funkcia
probácia	funkcia
prokrastinácia	funkcia
virtualizácia	funkcia
nákladovosť	kosť
obslužnosť	kosť
zaočkovanosť	kosť
biopalivo	mesto
elektroauto	mesto
krypto	mesto
pesto	mesto
selfíčko	mesto
elektrozariadenie	vysvedčenie
podopatrenie	vysvedčenie
sebaobviňovanie	vysvedčenie
cookie	menu
emoji	menu
handsfree	menu
latté	menu
smoothie	menu
tiramisu	menu
wasabi	menu
wifi	menu

# Adjectives
bezemisný	pekný
bezlaktózový	pekný
bezobalový	pekný
bezuhlíkový	pekný
bitcoinový	pekný
blockchainový	pekný
blogový	pekný
covidový	pekný
denaturačný	pekný
dronový	pekný
dvojfaktorový	pekný
elfský	pekný
epizootologický	pekný
eshopový	pekný
hejterský	pekný
hipsterský	pekný
influencerský	pekný
instagramový	pekný
kryptomenový	pekný
kyberbezpečnostný	pekný
lockdownový	pekný
mitigačný	pekný
nízkoemisný	pekný
nízkosacharidový	pekný
nízkouhlíkový	pekný
odčerpateľný	pekný
orkský	pekný
phishingový	pekný
podcastový	pekný
postcovidový	pekný
probačný	pekný
prokremeľský	pekný
proticovidový	pekný
protiruský	pekný
proukrajinský	pekný
startupový	pekný
tiktokový	pekný
twitterový	pekný
viacfaktorový	pekný
vyhoretý	pekný
youtuberský	pekný
youtubový	pekný
špecializačný	pekný
euroregionálny	krásny
inkluzívny	krásny
katarálny	krásny
nebinárny	krásny
predindustriálny	krásny
responzívny	krásny
sociálnoprávny	krásny
ugrofínsky	krásny
virálny	krásny
vysokoaktívny	krásny
orčí	cudzí
streamovací	cudzí

# Verbs
blogovať	pracovať	aspect=N
chatovať	pracovať	aspect=N
debugovať	pracovať	aspect=N
esemeskovať	pracovať	aspect=N
googlovať	pracovať	aspect=N
hejtovať	pracovať	aspect=N
koučovať	pracovať	aspect=N
lajkovať	pracovať	aspect=N
logovať	pracovať	aspect=N
parsovať	pracovať	aspect=N
postovať	pracovať	aspect=N
prokrastinovať	pracovať	aspect=N
renderovať	pracovať	aspect=N
scrollovať	pracovať	aspect=N
skypovať	pracovať	aspect=N
spamovať	pracovať	aspect=N
spojlerovať	pracovať	aspect=N
stalkovať	pracovať	aspect=N
streamovať	pracovať	aspect=N
tagovať	pracovať	aspect=N
trolovať	pracovať	aspect=N
tweetovať	pracovať	aspect=N
vlogovať	pracovať	aspect=N
monetizovať	pracovať	aspect=O
outsourcovať	pracovať	aspect=O
personalizovať	pracovať	aspect=O
resetovať	pracovať	aspect=O
updatovať	pracovať	aspect=O
upgradovať	pracovať	aspect=O
uploadovať	pracovať	aspect=O
virtualizovať	pracovať	aspect=O
olajkovať	pracovať	aspect=D
otagovať	pracovať	aspect=D
preevidovať	pracovať	aspect=D
rozzipovať	pracovať	aspect=D
zabanovať	pracovať	aspect=D
zalajkovať	pracovať	aspect=D
zalogovať	pracovať	aspect=D
zazipovať	pracovať	aspect=D
chŕliť	robiť	aspect=N
googliť	robiť	aspect=N
gúgliť	robiť	aspect=N
vygoogliť	robiť	aspect=D
vygúgliť	robiť	aspect=D
bloknúť	chudnúť	aspect=D
hacknúť	chudnúť	aspect=D
lajknúť	chudnúť	aspect=D
odkliknúť	chudnúť	aspect=D
postnúť	chudnúť	aspect=D
prekliknúť	chudnúť	aspect=D
rozkliknúť	chudnúť	aspect=D
tweetnúť	chudnúť	aspect=D
zakliknúť	chudnúť	aspect=D

# Adverbs
