# Present-day and colloquial words, and others that the dictionary lacks. Model-labelled.

# People and creatures
antivaxer	pán
barber	pán
boomer	pán
coworker	pán
dezolát	pán
drakonid	pán
exterminátor	pán
flexitarián	pán
gamer	pán
goblin	pán
hejtr	pán
instagramer	pán
klimaskeptik	pán
koder	pán
kokot	pán
mikroinfluencer	pán
nekromant	pán
podcaster	pán
recruiter	pán
reper	pán
rider	pán
skejter	pán
spamer	pán
stalker	pán
stand-uper	pán
streamer	pán
tiktoker	pán
vloger	pán
mopsík	kluk
pražák	kluk
čůrák	kluk
antirouškař	muž
koloběžkář	muž
kočkař	muž
odmítač	muž
rouškař	muž
sprejař	muž
covidiot	pán
ekoaktivista	turista
kryptoanarchista	turista
startupista	turista
ajťačka	žena+fill-e
antivaxerka	žena+fill-e
baristka	žena+fill-e
copywriterka	žena+fill-e
developerka	žena+fill-e
dezolátka	žena+fill-e
expremiérka	žena+fill-e
fitneska	žena+fill-e
freelancerka	žena+fill-e
gamerka	žena+fill-e
hejterka	žena+fill-e
influencerka	žena+fill-e
marketérka	žena+fill-e
pejskařka	žena+fill-e
podcasterka	žena+fill-e
rapperka	žena+fill-e
recruiterka	žena+fill-e
streamerka	žena+fill-e
testerka	žena+fill-e
tiktokerka	žena+fill-e
vlogerka	žena+fill-e
vývojářka	žena+fill-e
včelařka	žena+fill-e
youtuberka	žena+fill-e
lídryně	ulice
maratonkyně	ulice
neurovědkyně	ulice
tchýně	ulice
výherkyně	ulice

# Things
backend	hrad
biometan	hrad
bizmut	hrad
brand	hrad
burger	hrad
burnout	hrad
chat	hrad
club	hrad
dashboard	hrad
dekorátor	hrad
denim	hrad
eshop	hrad
europarlament	hrad
feed	hrad
frontend	hrad
gabion	hrad
gif	hrad
hackathon	hrad
hub	hrad
hummus	hrad
inbox	hrad
kancl	hrad
kardigan	hrad
koment	hrad
koronavir	hrad
kosekans	hrad
kotangens	hrad
livestream	hrad
login	hrad
mindset	hrad
paywall	hrad
pokec	hrad
powerpoint	hrad
printscreen	hrad
reel	hrad
repost	hrad
retweet	hrad
scam	hrad
sekans	hrad
shitstorm	hrad
skyr	hrad
smartphon	hrad
spolupodíl	hrad
tangens	hrad
team	hrad
webdesign	hrad
workout	hrad
wrap	hrad
šmrnc	hrad
štrůdl	hrad
bikesharing	vlak
branding	vlak
bug	vlak
carsharing	vlak
cashback	vlak
coworking	vlak
dislajk	vlak
dropshipping	vlak
facebook	vlak
feedback	vlak
fejk	vlak
fejsbuk	vlak
flashdisk	vlak
fracking	vlak
gaming	vlak
greenwashing	vlak
maturiťák	vlak
maturák	vlak
mentoring	vlak
mikroblog	vlak
mobbing	vlak
networking	vlak
noťák	vlak
onboarding	vlak
paddleboarding	vlak
pech	vlak
rebranding	vlak
remarketing	vlak
stalking	vlak
trolling	vlak
vlog	vlak
hejt	hrad
hoverboard	hrad
longboard	hrad
paddleboard	hrad
brunch	stroj
patch	stroj
sendvičovač	stroj
mazec	stroj+drop-e
cheesecake	software
deadline	software
deepfake	software
fake	software
homeoffice	software
iphone	software
lifestyle	software
ransomware	software
apka	žena+fill-e
appka	žena+fill-e
blbka	žena+fill-e
datovka	žena+fill-e
debetka	žena+fill-e
deskovka	žena+fill-e
elektrokoloběžka	žena+fill-e
fleška	žena+fill-e
férovka	žena+fill-e
platebka	žena+fill-e
posilka	žena+fill-e
prezenčka	žena+fill-e
smska	žena+fill-e
storka	žena+fill-e
výběrovka	žena+fill-e
webkamerka	žena+fill-e
zásilkovna	žena+fill-e
únikovka	žena+fill-e
agrovoltaika	žena
autokamera	žena
bundesliga	žena
dezinfoscéna	žena
kombucha	žena
matcha	žena
normostrana	žena
fosílie	růže
koronakrize	růže
promoakce	růže
stáze	růže
třešně	růže
tůně	růže
višně	růže
boxerky	žena+plural+fill-e
narozky	žena+plural+fill-e
primárky	žena+plural+fill-e
devadesátiny	žena+plural
osmdesátiny	žena+plural
padesátiny	žena+plural
sedmdesátiny	žena+plural
třicátiny	žena+plural
šedesátiny	žena+plural
fitko	jablko+fill-e
pivíčko	jablko+fill-e
selfíčko	jablko+fill-e
elektroauto	město+loc-ě
cígo	město
krypto	město
mimčo	město
piáno	město
ristretto	město
afterparty	taxi
cookie	taxi
emoji	taxi
handsfree	taxi
kimči	taxi
latté	taxi
selfie	taxi
smoothie	taxi
superfinále	taxi

# Adjectives
agrovoltaický	mladý
antivaxerský	mladý
bezuhlíkový	mladý
blockchainový	mladý
brandový	mladý
celosystémový	mladý
covidový	mladý
dezolátský	mladý
dronový	mladý
eshopový	mladý
etalonový	mladý
fitnessový	mladý
fjordový	mladý
hejterský	mladý
influencerský	mladý
kryptoměnový	mladý
lockdownový	mladý
mýtický	mladý
offlinový	mladý
offsetový	mladý
paddleboardový	mladý
podcastový	mladý
postcovidový	mladý
proticovidový	mladý
pročínský	mladý
předcovidový	mladý
saudský	mladý
tiktokový	mladý
transgenderový	mladý
tématický	mladý
wellnessový	mladý
youtuberský	mladý
atribuční	jarní
gobliní	jarní
kyberbezpečnostní	jarní
nebinární	jarní
sekvestrační	jarní
skřetí	jarní

# Verbs
brainstormovat	kupovat	aspect=N
chillovat	kupovat	aspect=N
commitovat	kupovat	aspect=N
debugovat	kupovat	aspect=N
followovat	kupovat	aspect=N
hejtovat	kupovat	aspect=N
kešovat	kupovat	aspect=N
postovat	kupovat	aspect=N
spoilerovat	kupovat	aspect=N
swipovat	kupovat	aspect=N
vapovat	kupovat	aspect=N
vlogovat	kupovat	aspect=N
četovat	kupovat	aspect=N
dekarbonizovat	kupovat	aspect=O
downloadovat	kupovat	aspect=O
gamifikovat	kupovat	aspect=O
refaktorovat	kupovat	aspect=O
nastreamovat	kupovat+perfective	aspect=D
odlogovat	kupovat+perfective	aspect=D
odscrollovat	kupovat+perfective	aspect=D
olajkovat	kupovat+perfective	aspect=D
zabanovat	kupovat+perfective	aspect=D
zalajkovat	kupovat+perfective	aspect=D
googlit	prosit	aspect=N
vygooglit	prosit+perfective	aspect=D
hacknout	tisknout+perfective	aspect=D
lajknout	tisknout+perfective	aspect=D
mailnout	tisknout+perfective	aspect=D
postnout	tisknout+perfective	aspect=D
swipnout	tisknout+perfective	aspect=D
tagnout	tisknout+perfective	aspect=D
tweetnout	tisknout+perfective	aspect=D
čeknout	tisknout+perfective	aspect=D
rozklikat	dělat+perfective	aspect=D

# Adverbs, particles and interjections
bezhlase	adverb
beztoho	adverb
dycky	adverb
horempádem	adverb
kvečeru	adverb
malounko	adverb
nablízko	adverb
namále	adverb
navrchu	adverb
nazad	adverb
nejinak	adverb
onlajn	adverb
pokaždý	adverb
pomalinku	adverb
ponenáhlu	adverb
poprvý	adverb
pospas	adverb
pozdějc	adverb
semtam	adverb
stejnak	adverb
takle	adverb
vstoje	adverb
zadara	adverb
zejtra	adverb
fakt	particle
jaktože	particle
namouduši	particle
oukej	particle
určo	particle
žejo	particle
achjo	interjection
ahojte	interjection
ajaj	interjection
doprdele	interjection
kurňa	interjection
probůh	interjection
pápá	interjection
tyjo	interjection
zdarec	interjection
ámen	interjection
čauky	interjection

# Words with a form of their own
chleba	hrad+gen-a+loc-ě	main=chleb	...S[14]=chleba
netřeba	adverb
vyšní	jarní
Hřivínův	otcův
merino	město
překrájet	sázet+perfective	aspect=D
pneu	lady
aku	taxi
